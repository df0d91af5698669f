"""Where two PDFs differ, apart from what signing adds. It does not matter how a change was written."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from pyhanko.pdf_utils.generic import StreamObject

from calcbook.messages import Text
from calcbook.signoff.structure.fields import SIGNERS_KEYS, signature_fields, widgets_of
from calcbook.signoff.structure.objects import entry, items, pages_of, resolved

# The entries that signers write.
_IN_CATALOG = {"/DSS", "/Extensions", "/Metadata", "/Perms", "/Version"}
_IN_FORM = {"/DA", "/DR", "/SigFlags"}
_IN_PARENT = {"/FT", "/Kids", "/Parent", "/T"}
_LISTS_OF_FIELDS = ("/Annots", "/Fields")
PAGES = Text("页面", "pages")
_PARTS = {
    "/Rect": Text("签名框或链接的位置", "the position of a stamp or link"),
    "/Annots": Text("批注", "annotations"),
    "/AF": Text("附件", "attachments"),
    "/EmbeddedFiles": Text("附件", "attachments"),
    "/Pages": PAGES,
    "/Contents": PAGES,
    "/Resources": PAGES,
    "/AcroForm": Text("签名域", "signature fields"),
}
_OTHER_PART = Text("文档结构", "the document's structure")


@dataclass(frozen=True)
class Where:
    part: Text = _OTHER_PART
    page: int = 0
    """Numbered from 1, or 0 if it is on no page."""
    key: str = ""

    def under(self, key: str) -> "Where":
        return Where(_PARTS.get(key, self.part), 0 if key == "/Parent" else self.page, key)


Pair = tuple[Any, Any, Where]


class Walk:
    """Over all that the two catalogs lead to. The fields named in `filled` may have been signed.

    Signature fields that only `new` has are passed over; `fields` says whether they are harmless.
    """

    def __init__(self, old: Any, new: Any, filled: Collection[str]) -> None:
        self.roots = old.root, new.root
        self.pages = {id(page): number for number, page in enumerate(pages_of(old), 1)}
        self.free = {(id(old.root), id(new.root)): _IN_CATALOG}
        self.free[id(entry(old.root, "/AcroForm")), id(entry(new.root, "/AcroForm"))] = _IN_FORM
        self.added: set[int] = set()
        known = dict(signature_fields(old))
        for name, field in signature_fields(new):
            if name not in known:
                self._add(field)
            elif name in filled:
                pairs = zip(
                    (known[name], *widgets_of(known[name])), (field, *widgets_of(field)), strict=False
                )
                self.free |= {(id(before), id(after)): SIGNERS_KEYS for before, after in pairs}

    def _add(self, field: Any) -> None:
        """With the parents that a name such as `a.b` brings, once they hold nothing else."""
        self.added.update(map(id, (field, *widgets_of(field))))
        parent = entry(field, "/Parent")
        is_bare = parent and id(parent) not in self.added and parent.keys() <= _IN_PARENT
        if is_bare and self.added.issuperset(map(id, items(entry(parent, "/Kids")))):
            self._add(parent)

    def changes(self) -> list[Where]:
        changed: list[Where] = []
        seen: dict[tuple[int, int], object] = {}
        pending: list[Pair] = [(*self.roots, Where())]
        while pending:
            before, after, where = pending.pop()
            before, after = resolved(before), resolved(after)
            if isinstance(before, dict) and isinstance(after, dict):
                if (id(before), id(after)) not in seen:
                    seen[id(before), id(after)] = before, after  # Held, so that their ids are not used again.
                    where = Where(PAGES, self.pages[id(before)]) if id(before) in self.pages else where
                    pending += self.within(before, after, where)
            elif isinstance(before, list) and isinstance(after, list) and len(before) == len(after):
                pending += [(a, b, where) for a, b in zip(items(before), items(after), strict=True)]
            elif not self.same_value(before, after, where):
                changed.append(where)
        return list(dict.fromkeys(changed))

    def within(self, before: Any, after: Any, where: Where) -> Iterator[Pair]:
        """What must agree for two dictionaries or streams to agree."""
        yield _data_of(before), _data_of(after), where
        yield from self.entries(before, after, where)

    def entries(self, before: Any, after: Any, where: Where, but: Collection[str] = ()) -> Iterator[Pair]:
        for key in sorted({*before, *after} - {*but, *self.free.get((id(before), id(after)), ())}):
            one, other = entry(before, key), entry(after, key)
            if key in _LISTS_OF_FIELDS and isinstance(other, list):
                one, other = one or [], [each for each in items(other) if id(each) not in self.added]
            yield one, other, where.under(key)

    def same_value(self, before: Any, after: Any, where: Where) -> bool:
        if isinstance(before, dict | list) or isinstance(after, dict | list):
            return False
        # A name and a string of the same letters are different things to a viewer.
        return bool(before == after) and (type(before) is type(after) or not isinstance(before, str))


def parts_of(changes: Iterable[Where]) -> Text:
    return Text.listed(list(dict.fromkeys(where.part for where in changes)))


def _data_of(value: Any) -> bytes | None:
    return value.encoded_data if isinstance(value, StreamObject) else None
