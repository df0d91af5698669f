"""How a table was read, for the book and the fingerprint."""

from dataclasses import dataclass, field

from calcbook.rules.terms import Term


@dataclass(frozen=True)
class MappedColumn:
    header: str
    name: str
    is_reversed: bool
    unit: str = field(compare=False)
    term: Term = field(compare=False)


@dataclass(frozen=True)
class LeftOut:
    """A column that the mapping ignores, or whose small values it neglects."""

    header: str
    type: str = ""
    """Empty for every member type."""
    up_to: str = ""
    largest: str = field(default="", compare=False)
    member: str = field(default="", compare=False)
    """The one that has the largest value."""


@dataclass(frozen=True)
class TableMapping:
    file: str = field(compare=False)
    sheet: str = field(compare=False)
    rows: int = field(compare=False)
    is_stated: bool = field(compare=False)
    """False for a table in calcbook's own terms, which means no more than its values."""
    is_schedule: bool = False
    preset: str = ""
    member: tuple[str, ...] = ()
    case: tuple[str, ...] = ()
    columns: tuple[MappedColumn, ...] = ()
    combinations: dict[str, tuple[str, ...]] = field(default_factory=dict)
    """The names that were found, by kind."""
    unneeded: dict[str, tuple[str, ...]] = field(default_factory=dict)
    """By kind, the columns for which that kind of combination has no force."""
    left_out: tuple[LeftOut, ...] = ()
    other_members: tuple[str, ...] = ()
    """Those whose rows were ignored, since the project does not have them."""
    ids: dict[str, tuple[str, ...]] = field(default_factory=dict)
    takes_ends: bool = False
    envelopes: str = ""
    """How Max and Min rows were taken, if there were any."""
    stages: tuple[str, ...] = field(default=(), compare=False)
    """The columns that part a combination into cases."""
    has_concurrent_rows: bool = field(default=False, compare=False)
    titles: tuple[int, ...] = field(default=(), compare=False)
    """The rows above the header, counted from 1."""
    remarks: tuple[int, ...] = field(default=(), compare=False)
    unread_columns: tuple[str, ...] = field(default=(), compare=False)
    """Notes, row numbers and an export's other names for things."""
    unread_sheets: tuple[str, ...] = field(default=(), compare=False)
    """Of the whole file, on the last of its mappings."""

    @property
    def is_plain(self) -> bool:
        """A schedule that was read whole, of which there is nothing to say."""
        unread = self.left_out or self.titles or self.remarks or self.unread_columns or self.unread_sheets
        return self.is_schedule and not unread
