"""Units at the edges. Inside calcbook every number is a float in newtons and millimetres."""

from calcbook.units.columns import agreed_unit, is_unit, read_column_unit
from calcbook.units.other import read_any_unit
from calcbook.units.quantities import Typed, read_quantity
from calcbook.units.registry import NO_UNIT, Dimension, Unit, base_unit, display_unit, read_unit

__all__ = [
    "NO_UNIT",
    "Dimension",
    "Typed",
    "Unit",
    "agreed_unit",
    "base_unit",
    "display_unit",
    "is_unit",
    "read_any_unit",
    "read_column_unit",
    "read_quantity",
    "read_unit",
]
