"""Shows a boring log, and lets the designer shape and confirm the ground profile proposed from it."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QFormLayout,
    QHBoxLayout,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from engine.base.numerals import fixed
from engine.files.boring_log import BoringLog
from engine.files.examples import example_member
from engine.files.ground_from_log import STARTING_VALUES, Shaping, propose, with_starting_values
from engine.files.log_chart import log_chart
from engine.inputs.draft import Draft, with_value
from engine.inputs.errors import InputError, Problem
from engine.inputs.parsing import parse, parse_draft
from engine.mechanics.soil.from_log import Guess
from engine.mechanics.soil.model import Ground
from engine.project.kinds import PILE_FOUNDATION, Kind
from engine.project.links import ground_owner, targets
from gui.state.document import Document, unused_name
from gui.state.guesses import renumbered
from gui.widgets.binding import Binding
from gui.widgets.editors import Chooser, plain_label
from gui.widgets.form import Form
from gui.widgets.messages import ConfirmDialog
from gui.widgets.plot_grid import PlotGrid
from gui.widgets.table_tabs import TableTabs
from resources.translations import Language
from resources.translations import importing as own_words
from resources.translations import window as words

_GROUND, _LAYERS, _SHAPING = ("log",), ("log", "layers"), ("shaping",)


class LogDialog(ConfirmDialog):
    """`scratch` holds the profile. The guesses stand apart, in a list to tick."""

    def __init__(
        self,
        parent: QWidget,
        language: Language,
        log: BoringLog,
        document: Document,
        shown: tuple[Kind, int],
    ) -> None:
        super().__init__(
            parent, language, words.LOG_TITLE.aside(log.name) if log.name else words.LOG_TITLE
        )
        self._document, self._log, self.scratch = document, log, Document()
        self._binding = Binding(self.scratch, Ground, _GROUND, language)
        self._options, self._seen = Document(), list[Draft]()
        self._shaping_binding = Binding(self._options, Shaping, _SHAPING, language)
        self.form, self.shaping = Form(self._binding), Form(self._shaping_binding)
        self.tables, self.plots = TableTabs(self._binding), PlotGrid(language)
        self.tables.removeTab(self.tables.indexOf(self.tables.tables.pop(("guesses",))))
        self.guesses, self.left_out, self._lists = QListWidget(), QListWidget(), QTabWidget()
        self.start_again = QPushButton(own_words.START_AGAIN(language), autoDefault=False)
        self._elevation = plain_label()
        self._targets, self.target = targets(document.draft, "ground_from"), Chooser()
        places = [(kind, index) for kind, index, _ in self._targets]
        names = [str(name) for *_, name in self._targets] + [words.NEW_FOUNDATION(language)]
        self.target.list_names(names, places.index(shown) if shown in places else len(places))
        self._lay_out()
        shaping = Shaping(split=True)  # a mean across a jump can pass loose soil as a bearing layer
        self._options.start({"shaping": shaping.model_dump()})
        self._propose(shaping)
        self.start_again.clicked.connect(self._start_again)
        self.guesses.itemChanged.connect(self._refresh)
        self.target.currentIndexChanged.connect(self._refresh)
        for each in (self.scratch, self._options):
            each.listeners.append(self._refresh)
        self._refresh()

    def _lay_out(self) -> None:
        language = self.language
        self.plots.setMinimumWidth(280)
        self._lists.addTab(self.guesses, own_words.GUESSES(language))
        self._lists.addTab(self.left_out, "")
        for each in (self.guesses, self.left_out):
            each.setWordWrap(True)
        into, left, right = QFormLayout(), QVBoxLayout(), QVBoxLayout()
        row, lower = QHBoxLayout(), QHBoxLayout()
        into.addRow(words.LOG_TARGET(language), self.target)
        left.addWidget(self.plots, 1)
        for widget in (self.shaping, self._elevation, self.start_again):
            left.addWidget(widget)
        lower.addWidget(self._lists, 3)
        lower.addWidget(self.form, 2)
        right.addWidget(plain_label(STARTING_VALUES(language), wrap=True))
        right.addWidget(self.tables, 1)
        right.addLayout(lower)
        right.addLayout(into)
        row.addLayout(left, 2)
        row.addLayout(right, 5)
        self.body.addLayout(row)
        self.resize(1280, 660)

    def _propose(self, shaping: Shaping) -> None:
        """What was entered of the site stays, since it does not depend on the layers."""
        self._proposal, self._shaped = propose(self._log, shaping), shaping
        ground = dict(self._proposal.ground)
        entered = (self.scratch.get((*_GROUND, "site")) or {}) | {"overburden_water_m": None}
        site = {k: v for k, v in (entered | ground.get("site", {})).items() if v is not None}
        self._list_guesses(ground.pop("guesses"), confirmed=[])
        ground |= {"site": site} if site else {}
        self.scratch.end_typing()
        self.scratch.draft = with_value(self.scratch.draft, _GROUND, ground)
        self._layers: list[Draft] = ground["layers"]
        self.left_out.clear()
        self.left_out.addItems([each(self.language) for each in self._proposal.left_out])
        self._lists.setTabText(1, own_words.LEFT_OUT.format(n=self.left_out.count())(self.language))
        self.plots.show_charts([log_chart(self._log, shaping.surface_m, self._layers)])
        if (collar := self._log.collar_m) is not None:
            levels = own_words.ELEVATION.format(
                collar=fixed(collar, 2), surface=fixed(collar - shaping.surface_m, 2)
            )
            self._elevation.setText(levels(self.language))

    def _list_guesses(self, guesses: list[Draft], confirmed: list[str]) -> None:
        self._guesses = guesses
        self.guesses.clear()
        for guess in guesses:
            item = QListWidgetItem(parse(Guess, guess).text(self.language))
            ticked = guess["what"] in confirmed
            item.setCheckState(Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)
            self.guesses.addItem(item)

    @property
    def _confirmed(self) -> list[str]:
        return [
            guess["what"]
            for row, guess in enumerate(self._guesses)
            if self.guesses.item(row).checkState() is Qt.CheckState.Checked
        ]

    @property
    def _edited(self) -> bool:
        own, proposed = self.scratch.get(_GROUND), self._proposal.ground
        keys = ("layers", "tests", "water_depth_m", "overburden_kPa")
        return any(own.get(key) != proposed.get(key) for key in keys)

    def _start_again(self) -> None:
        self._propose(self._shaped)
        self._refresh()

    def _follow_edits(self) -> None:
        before, self._layers = self._layers, self.scratch.get(_LAYERS)
        self._seen += [row for row in before if row not in self._seen]
        if len(before) != len(self._layers):
            self._list_guesses(renumbered(self._guesses, before, self._layers), self._confirmed)
            return
        self._layers = [
            layer
            if (layer.get("soil"), layer.get("N")) == (old.get("soil"), old.get("N"))
            else with_starting_values(layer, self._origin(layer) or old)
            for layer, old in zip(self._layers, before, strict=True)
        ]
        self.scratch.draft = with_value(self.scratch.draft, _LAYERS, self._layers)

    def _origin(self, layer: Draft) -> Draft | None:
        """Each keystroke in a cell starts again from the row as it was before the first."""
        blank = {"soil": None, "N": None}
        return next((row for row in self._seen if row | blank == layer | blank), None)

    def _refresh(self) -> None:
        of_shaping, of_ground = list[Problem](), list[Problem]()
        try:
            entered = {k: v for k, v in self._options.get(_SHAPING).items() if v is not None}
            if (shaping := parse(Shaping, entered)) != self._shaped:
                self._propose(shaping)
        except InputError as error:
            of_shaping += error.problems
        self._follow_edits()
        try:
            parse_draft(Ground, self.scratch.get(_GROUND))
        except InputError as error:
            of_ground += error.problems
        self._shaping_binding.errors = {problem.path: problem.cause for problem in of_shaping}
        self._binding.errors = {problem.path: problem.cause for problem in of_ground}
        if problems := of_shaping + of_ground:
            self.report(problems[0].message(self.language, with_key=False), ready=False)
        else:
            self.report(" ".join(filter(None, [*self._remarks(), self._sharing()])), ready=True)
        # A new proposal would overwrite the edits.
        self.shaping.setEnabled(not self._edited or bool(of_shaping))
        self.shaping.setToolTip(own_words.EDITED(self.language) if self._edited else "")
        self.start_again.setEnabled(self._edited)
        for widget in (self.shaping, self.form, self.tables):
            widget.refresh()

    def _remarks(self) -> list[str]:
        remarks = []
        if count := len(self._guesses) - len(self._confirmed):
            remarks.append(own_words.UNCONFIRMED.format(n=count))
        if (thin := self._proposal.kept_thin) and not self._edited:
            remarks.append(own_words.KEPT_THIN.format(n=", ".join(map(str, thin))))
        if (target := self._target_binding) and target.get(("overrides",)):
            remarks.append(own_words.NUMBERED_OVERRIDES)
        return [remark(self.language) for remark in remarks]

    def _sharing(self) -> str:
        chosen = self.target.currentIndex()
        owners = [
            ground_owner(self._document.draft, kind, index) for kind, index, _ in self._targets
        ]
        others = [
            str(name)
            for i, (*_, name) in enumerate(self._targets)
            if i != chosen < len(owners) and owners[i] == owners[chosen]
        ]
        return (
            words.GROUND_IS_SHARED.format(names=", ".join(others))(self.language) if others else ""
        )

    @property
    def _target_binding(self) -> Binding | None:
        if self.target.currentIndex() == len(self._targets):
            return None
        kind, index, _ = self._targets[self.target.currentIndex()]
        return Binding(self._document, kind.model, (kind.field, index), self.language)

    def fill_ground(self) -> tuple[Kind, int]:
        """Returns the member that has the ground now."""
        document, confirmed = self._document, self._confirmed
        guesses = [guess for guess in self._guesses if guess["what"] not in confirmed]
        ground = self.scratch.get(_GROUND) | {"guesses": guesses}
        if target := self._target_binding:
            # The place is the same, though its layers are new.
            old, new = target.get(("ground", "site")) or {}, ground.get("site") or {}
            kept = {
                k: old[k]
                for k in ("zone", "formulas", "waterfront")
                if old.get(k) and not new.get(k)
            }
            target.edit(("ground",), ground | ({"site": new | kept} if kept else {}))
            return self._targets[self.target.currentIndex()][:2]
        kind, members = PILE_FOUNDATION, document.get((PILE_FOUNDATION.field,)) or []
        name = unused_name(self._log.name[:100] or kind.title(self.language), members)
        document.edit(
            (kind.field,),
            [*members, example_member(kind, self.language) | {"name": name, "ground": ground}],
        )
        return kind, len(members)
