"""An export gives a member the same stations under every combination, so a lost row leaves a gap."""

import numpy as np

from calcbook.files.sheets.cells import Array
from calcbook.messages import Text


def find_gaps(members: Array, runs: Array) -> Array:
    """The first row of each run, which is one case along a member, that is shorter than its others."""
    _, firsts, sizes = np.unique(runs, return_index=True, return_counts=True)
    longest = np.zeros(int(members.max()) + 1, np.intp)
    np.maximum.at(longest, members[firsts], sizes)
    return np.sort(firsts[sizes < longest[members[firsts]]])


def ends_early(members: Array, cases: Array) -> bool:
    """Whether the last member lacks the case with which the one before it ends."""
    is_last = members == members[-1]
    return not is_last.all() and cases[~is_last][-1] not in cases[is_last]


GAP = Text(
    "此工况的行数比该构件的其他工况少；导出的表可能缺行",
    "this case has fewer rows than the member's others; the export may have lost a row",
)
STRAY = Text(
    "此构件只有这一行，而本工程的一个构件恰好缺行；请核对此行的编号和各列",
    "this member has just this one row, while a member of the project lacks one; "
    "check the row's id and cells",
)
EARLY_END = Text(
    "最后一个构件缺少前一构件的最后一个工况；导出的表可能不完整",
    "the last member lacks the case with which the one before it ends; the export may be cut short",
)
