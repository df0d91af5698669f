"""Which combinations are design, seismic or service ones. That is stated, and never guessed."""

import numpy as np

from calcbook.files.sheets.cells import Array, Labels
from calcbook.messages import Invalid, Problems, Text, did_you_mean
from calcbook.project.tables.floods import few
from calcbook.project.tables.rows import Values
from calcbook.project.tables.specs import IGNORE, ForcesSpec, listed, matches
from calcbook.project.tables.words import words
from calcbook.rules.terms import Term
from calcbook.units.registry import plain_characters

_MOST_UNCLASSIFIED = 200


def refuse_unknown_kinds(spec: ForcesSpec, problems: Problems) -> None:
    known = [*words().kinds, IGNORE]
    for kind in spec.combinations:
        if kind not in known:
            problems.add(
                kind.place,
                Text(f"没有组合类别 {kind}", f"there is no kind of combination {kind}")
                + did_you_mean(kind, known),
            )


def kind_of(names: tuple[str, ...], spec: ForcesSpec, by_pattern: bool = True) -> str:
    """`names` are the ways to call one combination. A name in full comes before a pattern.

    Empty if the mapping does not classify it.
    """
    patterns = [(str(kind), own) for kind, all_own in spec.combinations.items() for own in listed(all_own)]
    plain = set(map(plain_characters, names))
    kinds = {kind for kind, own in patterns if plain_characters(own) in plain}
    if by_pattern and not kinds:
        kinds = {kind for kind, own in patterns if any(matches(own, name) for name in names)}
    if len(kinds) > 1:
        raise Invalid(
            f"组合“{names[0]}”同时属于 {'、'.join(sorted(kinds))}",
            f'the combination "{names[0]}" is both {" and ".join(sorted(kinds))}',
        )
    return kinds.pop() if kinds else ""


def unclassified(names: list[str]) -> Text:
    """One message for all of them, from which the lists can be typed."""
    known, others = ", ".join(words().kinds), few(names[1:], _MOST_UNCLASSIFIED)
    message = Text(f"组合“{names[0]}”未分类", f'the combination "{names[0]}" is not classified')
    if names[1:]:
        message += Text("，未分类的还有 ", ", nor are ") + others
    return message + Text(
        f"。请在 combinations 中列入 {known} 之一；已计入各组合的单工况列入 {IGNORE}",
        f". List each under `combinations` as one of {known}; "
        f"a load case that those combinations already hold goes under {IGNORE}",
    )


def apply_kinds(
    columns: dict[str, Values], kinds: Labels, forces: dict[str, Term], cells: Array
) -> tuple[dict[str, tuple[str, ...]], Array]:
    """Moves each force to its name in its row's kind of combination.

    Returns the forces that each kind has no use for, and the rows that contradict their kind.
    """
    unneeded: dict[str, tuple[str, ...]] = {}
    contradictions = np.zeros(len(cells), bool)
    service = {name for kind in words().kinds.values() for name in kind.forces.values()}
    for code, name in enumerate(kinds.texts):
        kind, rows = words().kinds.get(name), kinds.codes == code
        if kind is None or not rows.any():
            continue
        moved = {kind.flag: Values(rows, rows, cells)} if kind.flag else {}
        for force, column in list(columns.items()) if kind.forces else ():
            is_design = force in forces and forces[force].kind.sort == "number" and force not in service
            if is_design and (column.given & rows).any():
                columns[force] = column.only(~rows)
                if force in kind.forces:
                    moved[kind.forces[force]] = column.only(rows)
                else:
                    unneeded[name] = (*unneeded.get(name, ()), force)
        for force, column in moved.items():
            if earlier := columns.get(force):
                contradictions |= earlier.given & column.given & (earlier.values != column.values)
            columns[force] = column.over(earlier)
    return unneeded, contradictions
