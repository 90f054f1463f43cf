"""Large named tuples go to an `inner` function by their address.

numba would copy each number of each array's header at every call: hundreds of them for
a shop. Compiling those copies took longer than compiling the loops.
"""

from typing import Any

from numba import types
from numba.core import cgutils
from numba.core.imputils import impl_ret_borrowed, lower_cast, lower_getattr_generic
from numba.core.registry import cpu_target
from numba.core.typeconv import Conversion
from numba.core.typing.templates import AttributeTemplate, infer_getattr
from numba.extending import models, register_model

_FEWEST_ARRAYS = 3


class _Address(types.Type):
    """Of a named tuple that the caller holds. Its fields can be read by their names."""

    def __init__(self, target: Any) -> None:
        self.target = target
        super().__init__(f"Address({target})")

    @property
    def mangling_args(self) -> tuple[str, tuple[Any]]:
        return "Address", (self.target,)

    def can_convert_from(self, _: Any, other: Any) -> Any:
        return Conversion.safe if other == self.target else None


def as_passed(kind: Any) -> Any:
    """The type that an `inner` function receives for an argument of this type."""
    is_record = isinstance(kind, types.BaseNamedTuple)
    fields = kind.types if is_record else ()
    arrays = sum(isinstance(field, types.Array) for field in fields)
    return _Address(kind) if arrays >= _FEWEST_ARRAYS else kind


@register_model(_Address)
class _AddressModel(models.PrimitiveModel):
    def __init__(self, manager: Any, address: _Address) -> None:
        pointer = manager[address.target].get_value_type().as_pointer()
        super().__init__(manager, address, pointer)

    def from_argument(self, builder: Any, argument: Any) -> Any:
        # Nothing writes to the tuple, so LLVM may read a field once before a loop.
        context, fields = cpu_target.target_context, argument.type.pointee
        argument.add_attribute("noalias")
        argument.attributes.dereferenceable = context.get_abi_sizeof(fields)
        argument.attributes.align = context.get_abi_alignment(fields)
        return argument


@infer_getattr
class _Fields(AttributeTemplate):
    key = _Address

    def generic_resolve(self, address: Any, name: str, /) -> Any:  # type: ignore[override]
        target = address.target
        return dict(zip(target.fields, target.types, strict=True)).get(name)


@lower_getattr_generic(_Address)
def _read(context: Any, builder: Any, address: _Address, pointer: Any, name: str) -> Any:
    index = address.target.fields.index(name)
    field = builder.load(cgutils.gep_inbounds(builder, pointer, 0, index))
    return impl_ret_borrowed(context, builder, address.target[index], field)


@lower_cast(types.BaseNamedTuple, _Address)
def _store(context: Any, builder: Any, kind: Any, address: Any, value: Any) -> Any:
    return cgutils.alloca_once_value(builder, value)
