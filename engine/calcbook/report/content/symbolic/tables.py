"""The rows and points of a table, recovered from the cases that the evaluator runs."""

from calcbook.formula.tree import Expr, Op
from calcbook.rules.definitions import Branch, Cases, Formula, Stop


def written(cases: Cases) -> list[Branch]:
    """Without the ending that the rule's author did not write."""
    return [b for b in cases.branches if not (isinstance(b.then.body, Stop) and b.then.body.implied)]


def points_of(cases: Cases) -> tuple[Expr, list[tuple[Expr, Expr]]] | None:
    """The key and the points of a table that is interpolated."""
    points: dict[Expr, Expr] = {}
    keys: list[Expr] = []
    for branch in written(cases) if cases.table is not None else ():
        match branch.when, branch.then.body:
            case Op("and", (Op(">=", (key, x0)), Op("<=", (_, x1)))), Formula(line):
                keys.append(key)
                points[x0], points[x1] = _ends(line)
            case _:
                return None
    return (keys[0], list(points.items())) if keys else None


def _ends(line: Expr) -> tuple[Expr, Expr]:
    match line:
        case Op("+", (y0, Op("*", (Op("/"), Op("-", (y1, again)))))) if again == y0:
            return y0, y1
    return line, line
