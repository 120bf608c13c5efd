"""The pile tab, which adds the catalogue to its form."""

from collections.abc import Mapping

from PySide6.QtWidgets import QWidget

from engine.inputs.errors import InputError
from engine.inputs.parsing import parse_draft
from engine.members.pile.catalogue import catalogue, catalogue_name, with_catalogue_entry
from engine.members.pile.model import PileSection
from engine.project.kinds import PILE
from gui.tabs.member_tab import MemberTab
from gui.widgets.editors import Chooser
from resources.translations import Text
from resources.translations import window as words


class PileTab(MemberTab):
    kind = PILE

    def form_extras(self) -> Mapping[str, tuple[Text, QWidget]]:
        self.catalogue = Chooser()
        self.catalogue.addItem(words.NOT_IN_CATALOGUE(self.language), None)
        for name in catalogue():
            diameter, grade = name.split("-")
            self.catalogue.addItem(
                words.CATALOGUE_ENTRY.format(D=diameter, grade=grade)(self.language), name
            )
        self.catalogue.activated.connect(self._apply_catalogue)
        return {"section": (words.CATALOGUE, self.catalogue)}

    def _apply_catalogue(self) -> None:
        if name := self.catalogue.currentData():
            self.binding.edit(
                ("section",), with_catalogue_entry(self.binding.get(("section",)) or {}, name)
            )

    def refresh_inputs(self) -> None:
        super().refresh_inputs()
        try:
            section = parse_draft(PileSection, self.binding.get(("section",)) or {})
            self.catalogue.choose(catalogue_name(section))
        except InputError:
            self.catalogue.choose(None)
