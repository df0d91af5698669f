"""The empty signature fields of a book's cover."""

from collections.abc import Sequence
from typing import Any

from calcbook.messages import Invalid
from calcbook.project.cover import SEALS
from calcbook.report.pdf.objects import added, referred

_POINTS_PER_PIXEL = 0.75
_PRINTED = 4


def _has_text(page: Any, left: float, top: float, right: float, bottom: float) -> bool:
    boxes = page._page_box.descendants(placeholders=True)
    return any(
        left - box.width < box.position_x < right and top - box.height < box.position_y < bottom
        for box in boxes
        if getattr(box, "text", "").strip()
    )


def add_signature_fields(pdf: Any, cover: Any, roles: Sequence[str]) -> None:
    """One over the cover's element `sign-NAME` for each role, and for each seal that the cover has."""
    from pydyf import Array, Dictionary, Stream, String

    page = referred(pdf, pdf.page_references[0])
    fields = Array()
    seals = [seal for seal in SEALS if seal not in roles and f"sign-{seal}" in cover.anchors]
    for role in (*roles, *seals):
        if not role or "." in role or roles.count(role) > 1:
            raise Invalid(
                f"project.roles：“{role}”不能作为签署角色；角色不能为空、重复或含有“.”",
                f'project.roles: "{role}" cannot be a role; a role is not empty, not repeated and has no "."',
            )
        if f"sign-{role}" not in cover.anchors:
            raise Invalid(
                f'封面上没有 {role} 的签名栏（id="sign-{role}"）',
                f'the cover has no box for {role} to sign in (id="sign-{role}")',
            )
        left, top, right, bottom = cover.anchors[f"sign-{role}"]
        # A seal's box holds its label.
        if role in roles and _has_text(cover, left, top, right, bottom):
            raise Invalid(
                "封面排不下，文字进入了签名栏；请减少 project.roles、project.fields 或缩短封面文字",
                "the cover is too full: text runs into a signing box; list fewer roles or fields",
            )
        corners = (left, cover.height - bottom, right, cover.height - top)
        box = [round(pixels * _POINTS_PER_PIXEL, 2) for pixels in corners]
        # PDF/A wants an appearance even for an empty field.
        blank = {"Type": "/XObject", "Subtype": "/Form", "BBox": Array(box), "Resources": Dictionary()}
        field = {
            "Type": "/Annot",
            "Subtype": "/Widget",
            "FT": "/Sig",
            "T": String(role),
            "Rect": Array(box),
            "F": _PRINTED,
            "P": page.reference,
            "AP": Dictionary({"N": added(pdf, Stream([b""], blank))}),
        }
        fields.append(added(pdf, Dictionary(field)))
    page.setdefault("Annots", Array()).extend(fields)
    pdf.catalog["AcroForm"] = added(pdf, Dictionary({"Fields": fields, "SigFlags": 1}))
