"""numba's compiler, made quicker for our kernels. It says when it takes long."""

import gc
import logging
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from numba.core import compiler, typed_passes, untyped_passes

from .one_module import as_one_module

# For features that no kernel uses, such as closures, `with` and literal arguments
_NEEDLESS_PASSES: tuple[type, ...] = (
    untyped_passes.WithLifting,
    untyped_passes.InlineClosureLikes,
    untyped_passes.MakeFunctionToJitFunction,
    untyped_passes.InlineInlinables,
    untyped_passes.FindLiterallyCalls,
    untyped_passes.LiteralUnroll,
    untyped_passes.LiteralPropagationSubPipelinePass,
    untyped_passes.DeadBranchPrune,
    untyped_passes.RewriteSemanticConstants,
    untyped_passes.RewriteDynamicRaises,
    typed_passes.NopythonRewrites,
    typed_passes.AnnotateTypes,
    typed_passes.DumpParforDiagnostics,
    typed_passes.NoPythonSupportedFeatureValidation,
)


class _Notice:
    """Logs one line when this process has compiled for a while."""

    def __init__(self, seconds: float) -> None:
        self._seconds_left, self._is_running = seconds, False

    @contextmanager
    def counting(self) -> Iterator[None]:
        if self._is_running or self._seconds_left <= 0:
            yield
            return
        timer = threading.Timer(self._seconds_left, self._say)
        self._is_running, started = True, time.perf_counter()
        timer.start()
        try:
            yield
        finally:
            timer.cancel()
            self._is_running = False
            self._seconds_left -= time.perf_counter() - started

    def _say(self) -> None:
        logging.getLogger("mtco").warning(
            "Compiling for this processor. That takes some seconds, and is done once."
        )


_NOTICE = _Notice(seconds=1)


class KernelCompiler(compiler.Compiler):
    def compile_extra(self, function: Any) -> Any:
        with _NOTICE.counting(), _no_collection(), as_one_module(self.state.targetctx):
            return super().compile_extra(function)

    def define_pipelines(self) -> list[Any]:
        (pipeline,) = super().define_pipelines()
        skipped = _NEEDLESS_PASSES
        if not self.state.flags.nrt:  # nothing is allocated, so nothing must be freed
            skipped += (typed_passes.IRLegalization,)
        pipeline.passes = [one for one in pipeline.passes if one[0] not in skipped]
        return [pipeline]


@contextmanager
def _no_collection() -> Iterator[None]:
    """Compiling makes so many objects that looking for garbage takes a tenth of it."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
