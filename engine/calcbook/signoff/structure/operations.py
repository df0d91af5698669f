"""The drawing operations of a page, and whether two are the same but for rounding."""

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

NEAR = 0.5
"""In a page's own units. Another machine's text layout may round positions differently."""
_SCALES_WITHIN = 0.01
_TOKEN = re.compile(rb"<[0-9a-f]*>|[][]|[^][< \n]+|<")
_NUMBER = re.compile(rb"-?[0-9]{1,6}(\.[0-9]+)?")
_OPERATOR = re.compile(rb"[A-Za-z]+\*?")
_PLACED = {b"m", b"l", b"c", b"v", b"y", b"re", b"d", b"Td", b"Ts", b"TJ"}
_MATRICES = {b"cm", b"Tm"}

Operand = float | bytes


class Operation(NamedTuple):
    operator: bytes
    operands: list[Operand]


def operations(data: bytes) -> Iterator[Operation]:
    """Only the syntax that WeasyPrint writes is understood. Any other is kept as it is, and so differs."""
    operands: list[Operand] = []
    matrix: list[Operand] = []
    for token in _TOKEN.findall(data):
        if _NUMBER.fullmatch(token):
            operands.append(float(token))
        elif not _OPERATOR.fullmatch(token):
            operands.append(token)
        elif token == b"cm" and len(operands) == 6:
            # Transformations in a row act as one.
            matrix, operands = _product(operands, matrix) if matrix else operands, []
        else:
            if matrix:
                yield Operation(b"cm", matrix)
            yield Operation(token, operands)
            matrix, operands = [], []
    yield Operation(b"", matrix + operands)


def _product(first: list[Operand], second: list[Operand]) -> list[Operand]:
    (a, b, c, d, e, f), (g, h, i, j, k, m) = (map(float, matrix) for matrix in (first, second))
    return [a * g + b * i, a * h + b * j, c * g + d * i, c * h + d * j, e * g + f * i + k, e * h + f * j + m]


def same_operands(operator: bytes, one: list[Operand], other: list[Operand]) -> bool:
    def near(index: int, a: Operand, b: Operand) -> bool:
        if isinstance(a, bytes) or isinstance(b, bytes):
            return a == b
        if operator in _MATRICES and index < 4:
            return math.isclose(a, b, rel_tol=_SCALES_WITHIN, abs_tol=1e-5)
        return abs(a - b) <= (NEAR if operator in _PLACED or operator in _MATRICES else 1e-3)

    return one == other or (len(one) == len(other) and all(map(near, range(len(one)), one, other)))


def set_text(operands: list[Operand]) -> Iterator[int | float]:
    """Of a `TJ`: each glyph's code as an int, and each move of the pen as a float."""
    if operands[:1] != [b"["] or operands[-1:] != [b"]"]:
        raise ValueError("not an array")
    for operand in operands[1:-1]:
        if isinstance(operand, float):
            yield -operand
        elif operand[:1] + operand[-1:] == b"<>" and len(operand) % 4 == 2:
            yield from (int(operand[at : at + 4], 16) for at in range(1, len(operand) - 1, 4))
        else:
            raise ValueError("not a string of codes")
