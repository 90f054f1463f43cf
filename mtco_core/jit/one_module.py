"""Compiles a kernel and all that it calls as one module of LLVM.

numba optimises each function and makes its machine code, and then does both again in
every caller. Here the functions that only compiled code calls wait for their kernel.
"""

from typing import Any

import llvmlite.binding as llvm
from numba.core import cgutils, codegen, compiler
from numba.core.runtime import rtsys


class _Library(codegen.JITCodeLibrary):
    _is_part = False  # of a caller's module, with no machine code of its own
    _needs_address = False  # Python calls it, or it calls itself

    @property
    def codegen(self) -> Any:
        return self if self._is_part else self._codegen

    def set_env(self, name: str, environment: Any) -> None:
        """numba tells `codegen` of a function's Python objects. A part has none."""

    def add_ir_module(self, module: Any) -> None:
        text = cgutils.normalize_ir_text(str(module))
        if text.count("NumbaEnv") > 1 or ".numba.unresolved" in text:
            self._needs_address = True
        self._is_part = not self._needs_address
        self._final_module.link_in(llvm.parse_assembly(text))

    def finalize(self) -> None:
        if self._is_part:
            self._finalize_dynamic_globals()
            self._finalized = True
            return
        module = self._final_module
        own = {one.name for one in module.functions if not one.is_declaration}
        self._link()
        for function in module.functions:
            if not function.is_declaration and function.name not in own:
                # LLVM may now drop it, or change its arguments. As "internal" it would
                # keep its symbol, by which code that is loaded later might call it.
                function.linkage = "private"
        passes, builder = self._codegen._module_pass_manager()
        passes.run(module, builder)
        self._finalize_final_module()

    def _get_module_for_linking(self) -> Any:
        """For a caller that numba compiles in its own way."""
        self._ensure_finalized()
        if self._is_part:
            self._link()
            self._shared_module = None
        return super()._get_module_for_linking()

    def _link(self) -> None:
        needed = list(dict.fromkeys(self._linking_libraries))
        for library in needed:
            if getattr(library, "_is_part", False):
                callees = dict.fromkeys(library._linking_libraries)
                needed += [callee for callee in callees if callee not in needed]
            module = codegen.JITCodeLibrary._get_module_for_linking(library)
            self._final_module.link_in(module, preserve=True)


class OneModuleCompiler(compiler.Compiler):
    def compile_extra(self, function: Any) -> Any:
        rtsys.initialize(self.state.targetctx)
        generator = self.state.targetctx.codegen()
        usual, generator._library_class = generator._library_class, _Library
        try:
            return super().compile_extra(function)
        finally:
            generator._library_class = usual
