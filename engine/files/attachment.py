"""The project file that a calculation sheet carries inside it."""

import io
import logging

from engine.inputs.errors import refusal
from resources.translations import Text

ATTACHMENT = "project.kiso"


def attached_project(pdf: bytes) -> bytes:
    from pypdf import PdfReader  # slow to import, and seldom needed

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        attachments = PdfReader(io.BytesIO(pdf)).attachments
        found = attachments[ATTACHMENT] if ATTACHMENT in list(attachments) else []
    except Exception:  # pypdf raises all kinds for a damaged or locked file
        raise refusal(
            Text("PDF が壊れているか，保護されています。", "The PDF is damaged or protected.")
        ) from None
    if not found:
        raise refusal(
            Text(
                "この PDF には KisoCalc のプロジェクトが添付されていません。",
                "This PDF has no KisoCalc project attached.",
            )
        )
    return found[0]
