"""What the cover of a book states."""

from dataclasses import dataclass, field

from calcbook.messages import InputError, Place, Text

_MOST_FIELDS = 10

ROLES = {
    "designer": Text("设计", "Designer"),
    "checker": Text("校对", "Checker"),
    "reviewer": Text("审核", "Reviewer"),
    "lead": Text("专业负责人", "Discipline lead"),
    "approver": Text("审定", "Approver"),
}
SEALS = {
    "institute_seal": Text("出图专用章", "Seal of the institute"),
    "engineer_seal": Text("注册结构工程师执业章", "Seal of the registered engineer"),
}
"""Each has a signature field, as a role does, but a book is complete without them."""


@dataclass(frozen=True, kw_only=True)
class Revision:
    revision: str
    date: str = ""
    note: str = ""


@dataclass(frozen=True, kw_only=True)
class Cover:
    """The `project` section of the file."""

    name: str = ""
    number: str = ""
    revision: str = ""
    date: str = ""
    note: str = ""
    institute: str = ""
    client: str = ""
    stage: str = ""
    volume: str = ""
    fields: dict[str, str] = field(default_factory=dict)
    """Further rows of the cover, by their labels."""
    roles: list[str] = field(default_factory=lambda: list(ROLES)[:3])
    history: list[Revision] = field(default_factory=list)

    def __post_init__(self) -> None:
        if surplus := list(self.fields)[_MOST_FIELDS:]:
            raise InputError.at(
                getattr(surplus[0], "place", Place()),
                f"fields：封面最多排得下 {_MOST_FIELDS} 个附加栏",
                f"fields: the cover has room for at most {_MOST_FIELDS}",
            )
