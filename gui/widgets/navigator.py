"""The members by substructure, each with its verdict, and under it whatever needs mending."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QBrush
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from engine.inputs.errors import Problem
from engine.project.substructures import substructures
from engine.sheet.cells import UNCHECKED
from engine.sheet.check import Check, Status, worst
from engine.sheet.verdict import Omission
from gui.state.document import Document
from gui.state.overview import Overview, Place, Standing
from gui.widgets.colours import DOUBTFUL, STATUS, WRONG, themed
from gui.widgets.editors import as_text, plain_tip
from gui.widgets.ratio_bar import CHECK_ROLE, RatioBar, Roomy
from resources.translations import Language, Text
from resources.translations import navigation as words
from resources.translations import window as window_words

Concern = Check | Omission | Problem
_NAME, _VERDICT, _RATIO, _OPEN = range(4)
_MOST_PROBLEMS = 10


class _Item(QTreeWidgetItem):
    def __init__(
        self, parent: QTreeWidget | QTreeWidgetItem, place: Place, concern: Concern | None = None
    ) -> None:
        super().__init__(parent)
        self.place, self.concern = place, concern
        self.setTextAlignment(_VERDICT, Qt.AlignmentFlag.AlignCenter)
        for column in (_RATIO, _OPEN):
            self.setTextAlignment(
                column, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
            )


def _within(group: str, name: str) -> str:
    """The row above says "P1" already, so "P1橋脚 杭基礎" is shown as "杭基礎"."""
    lead, _, rest = name.replace("\u3000", " ").partition(" ")
    return rest if rest and lead.startswith(group) else name


class Navigator(QTreeWidget):
    """`chosen` carries a member's kind and index, and the concern that was clicked, or None."""

    chosen = Signal(object, int, object)

    def __init__(self, document: Document, overview: Overview, language: Language) -> None:
        super().__init__()
        self._document, self._overview, self._language = document, overview, language
        self.members: dict[Place, _Item] = {}
        self._groups: list[tuple[_Item, list[Place]]] = []
        self._outline: object = None
        self._shown: dict[Place, Standing | None] = {}
        self._current: Place | None = None
        self.setHeaderLabels([title(language) for title in words.NAVIGATOR_COLUMNS])
        self.headerItem().setToolTip(_OPEN, words.OPEN_ITEMS(language))
        self.setAccessibleName(words.NAVIGATOR(language))
        self.setIndentation(10)
        self.setUniformRowHeights(True)
        self.setItemDelegate(Roomy(self))
        self.setItemDelegateForColumn(_RATIO, RatioBar(self))
        header, width = self.header(), self.fontMetrics().horizontalAdvance
        header.setStretchLastSection(False)
        header.setMinimumSectionSize(20)
        header.setSectionResizeMode(_NAME, QHeaderView.ResizeMode.Stretch)
        for column, digits in ((_VERDICT, 7), (_RATIO, 7), (_OPEN, 7)):
            self.setColumnWidth(
                column, max(width("0" * digits), width(self.headerItem().text(column)) + 8)
            )
        for signal in (self.itemClicked, self.itemActivated):
            signal.connect(lambda item: self.chosen.emit(*item.place, item.concern))
        overview.changed.connect(self.refresh)
        self.refresh()

    def _name(self, place: Place) -> str:
        return as_text(self._document.get((place[0].field, place[1], "name")))

    def refresh(self) -> None:
        groups = substructures(self._document.draft)
        outline = [(g.name, [(place, self._name(place)) for place in g.members]) for g in groups]
        if outline != self._outline:
            self._outline = outline
            self._list(outline)
        for place, item in self.members.items():
            standing = self._overview.standing(place)
            if place not in self._shown or standing is not self._shown[place]:
                self._shown[place] = standing
                self._show_standing(item, [standing])
                self._list_concerns(item, standing)
        for item, places in self._groups:
            self._show_standing(item, [self._shown[place] for place in places])

    def _list(self, outline: Sequence[tuple[str, list[tuple[Place, str]]]]) -> None:
        self.clear()
        self.members, self._groups, self._shown = {}, [], {}
        for group, members in outline:
            parent: QTreeWidget | _Item = self
            if [name for _, name in members] != [group]:
                parent = _Item(self, members[0][0])
                parent.setText(_NAME, group)
                bold = self.font()
                bold.setBold(True)
                parent.setFont(_NAME, bold)
                parent.setExpanded(True)
                self._groups.append((parent, [place for place, _ in members]))
            for place, name in members:
                item = self.members[place] = _Item(parent, place)
                item.setText(_NAME, name if parent is self else _within(group, name))
                item.setToolTip(_NAME, plain_tip(name, place[0].title(self._language)))
        self.mark(self._current)

    def _show_verdict(
        self, item: _Item, label: Text, colours: tuple[str, str] | None, tip: Text | None = None
    ) -> None:
        item.setText(_VERDICT, label(self._language))
        item.setToolTip(_VERDICT, (tip or label)(self._language))
        item.setBackground(_VERDICT, themed(colours[0]) if colours else QBrush())
        item.setForeground(_VERDICT, themed(colours[1]) if colours else QBrush())

    def _show_standing(self, item: _Item, standings: Sequence[Standing | None]) -> None:
        """Of one member, or the worst of several."""
        known = [each for each in standings if each]
        statuses = [each.status for each in known if each.status]
        whole = len(statuses) == len(standings)
        if len(known) < len(standings):
            self._show_verdict(item, Text("…", "…"), None, window_words.CALCULATING)
        elif not whole:
            self._show_verdict(item, words.BAD_INPUT, WRONG, window_words.FIX_INPUT)
        else:
            status = worst(statuses)
            label = words.OUT_OF_RANGE if status is Status.OUT_OF_RANGE else status.label
            self._show_verdict(item, label, STATUS[status], status.label)
        checks = [each.highest for each in known if each.highest and whole]
        self._show_ratio(item, max(checks, key=lambda c: c.ratio or 0, default=None))
        item.setText(_OPEN, str(sum(len(each.unchecked) for each in known)) if whole else "")

    def _show_ratio(self, item: _Item, check: Check | None) -> None:
        item.setText(_RATIO, check.printed_ratio if check else "")
        item.setData(_RATIO, CHECK_ROLE, check)
        item.setToolTip(_RATIO, plain_tip(check.title(self._language)) if check else "")

    def _list_concerns(self, item: _Item, standing: Standing | None) -> None:
        """While a member is being judged its former ones stay, greyed, so that the list keeps still."""
        language = self._language
        if standing is None:
            for index in range(item.childCount()):
                if child := item.child(index):
                    child.setDisabled(True)
            return
        item.takeChildren()
        concerns: list[Concern] = [
            *standing.problems[:_MOST_PROBLEMS],
            *standing.failed,
            *standing.unchecked,
        ]
        for concern in concerns:
            child = _Item(item, item.place, concern)
            if isinstance(concern, Problem):
                lines, colours = [concern.message(language, with_key=False)], WRONG
            elif isinstance(concern, Check):
                title = concern.title.about(concern.status.label)(language)
                lines, colours = (
                    [title, f"{concern.case or ''} {concern.printed_ratio}"],
                    STATUS[concern.status],
                )
            else:
                lines, colours = (
                    [concern.title.about(UNCHECKED)(language), concern.reason(language)],
                    DOUBTFUL,
                )
            child.setText(_NAME, lines[0])
            child.setToolTip(_NAME, plain_tip(*lines, words.GO_TO_INPUT(language)))
            child.setForeground(_NAME, themed(colours[1]))
            child.setFirstColumnSpanned(True)
        if standing.problems or standing.failed or item.place == self._current:
            item.setExpanded(True)

    def mark(self, place: Place | None) -> None:
        """The member on show, whose concerns are opened."""
        turned, former, self._current = place != self._current, self._current, place
        if turned and former in self.members:
            standing = self._shown.get(former)
            self.members[former].setExpanded(
                bool(standing and (standing.failed or standing.problems))
            )
        item = self.members.get(place) if place else None
        if item is None:
            self.clearSelection()
        elif turned or not self.selectedItems():
            item.setExpanded(True)
            self.setCurrentItem(item)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self._shown:
            self._shown = {}
            self.refresh()
