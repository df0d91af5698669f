"""One slip in a table may repeat in a million rows. The first few are named, and the rest counted."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import TypeVar

from calcbook.files.sheets.cells import Array
from calcbook.messages import Problem, Problems, Text

T = TypeVar("T")

MOST_NAMED = 10


def report(problems: Problems, items: Sequence[T] | Array, problem_of: Callable[[T], Problem]) -> None:
    problems.found += map(problem_of, items[:MOST_NAMED])
    if len(items) > MOST_NAMED:
        problems.found.append(_and_more(problems.found[-1], len(items) - MOST_NAMED))


def few(names: Sequence[str], most: int = MOST_NAMED) -> Text:
    shown = Text.listed(map(Text.same, names[:most]))
    return (
        shown + Text(f" 等 {len(names)} 个", f" and {len(names) - most} more") if len(names) > most else shown
    )


def capped(found: Iterable[Problem]) -> list[Problem]:
    """With no more than a few for each column of a table."""
    counts: Counter[object] = Counter()
    kept, lasts = [], {}
    for problem in dict.fromkeys(found):
        column = replace(problem.place, line=0)
        counts[column] += 1
        if not column.column or counts[column] <= MOST_NAMED:
            kept.append(problem)
            lasts[column] = problem
    floods = (column for column in lasts if column.column and counts[column] > MOST_NAMED)
    return kept + [_and_more(lasts[column], counts[column] - MOST_NAMED) for column in floods]


def _and_more(last: Problem, count: int) -> Problem:
    return Problem(last.place, Text(f"此后还有 {count} 处，不再列出", f"and {count} more after this one"))
