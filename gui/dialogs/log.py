"""Shows a boring log, and lets the designer confirm its layers before they become a ground profile."""

from PySide6.QtWidgets import QFormLayout, QHBoxLayout, QVBoxLayout, QWidget

from engine.files.boring_log import BoringLog
from engine.files.examples import example_member
from engine.files.ground_from_log import (
    STARTING_VALUES,
    ground_draft,
    log_chart,
    with_starting_values,
)
from engine.inputs.draft import Draft, with_value
from engine.inputs.errors import InputError
from engine.inputs.parsing import parse
from engine.mechanics.soil.model import Ground
from engine.project.kinds import PILE_FOUNDATION, Kind
from engine.project.links import ground_owner, targets
from gui.state.document import Document, unused_name
from gui.widgets.binding import Binding
from gui.widgets.editors import Chooser, plain_label
from gui.widgets.form import Form
from gui.widgets.messages import ConfirmDialog
from gui.widgets.plot_grid import PlotGrid
from gui.widgets.table_tabs import TableTabs
from resources.translations import Language
from resources.translations import window as words


class LogDialog(ConfirmDialog):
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
        self.scratch.start({"log": ground_draft(log)})
        self._binding = Binding(self.scratch, Ground, ("log",), language)
        self.form, self.tables, self.plots = (
            Form(self._binding),
            TableTabs(self._binding),
            PlotGrid(language),
        )
        self.plots.setMinimumWidth(280)
        self.plots.show_charts([log_chart(log)])
        self._targets, self.target = targets(document.draft, "ground_from"), Chooser()
        places = [(kind, index) for kind, index, _ in self._targets]
        names = [str(name) for *_, name in self._targets] + [words.NEW_FOUNDATION(language)]
        self.target.list_names(names, places.index(shown) if shown in places else len(places))
        into, right, row = QFormLayout(), QVBoxLayout(), QHBoxLayout()
        into.addRow(words.LOG_TARGET(language), self.target)
        self.form.setMaximumWidth(460)
        right.addWidget(plain_label(STARTING_VALUES(language), wrap=True))
        right.addWidget(self.form)
        right.addWidget(self.tables, 1)
        right.addLayout(into)
        row.addWidget(self.plots, 1)
        row.addLayout(right, 3)
        self.body.addLayout(row)
        self.resize(1200, 620)
        self._layers: list[Draft] = []
        self.target.currentIndexChanged.connect(self._refresh)
        self.scratch.listeners.append(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        before, self._layers = self._layers, self.scratch.get(("log", "layers"))
        if len(before) == len(self._layers):
            self._layers = [
                layer
                if (layer.get("soil"), layer.get("N")) == (old.get("soil"), old.get("N"))
                else with_starting_values(layer, old)
                for layer, old in zip(self._layers, before, strict=True)
            ]
            self.scratch.draft = with_value(self.scratch.draft, ("log", "layers"), self._layers)
        problems = []
        try:
            parse(Ground, self.scratch.get(("log",)))
        except InputError as error:
            problems = list(error.problems)
        self._binding.errors = {problem.path: problem.cause for problem in problems}
        self.report(
            problems[0].message(self.language, with_key=False) if problems else self._sharing(),
            ready=not problems,
        )
        self.form.refresh()
        self.tables.refresh()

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

    def fill_ground(self) -> tuple[Kind, int]:
        """Returns the member that has the ground now."""
        document, ground = self._document, self.scratch.get(("log",))
        if self.target.currentIndex() < len(self._targets):
            kind, index, _ = self._targets[self.target.currentIndex()]
            Binding(document, kind.model, (kind.field, index), self.language).edit(
                ("ground",), ground
            )
            return kind, index
        kind, members = PILE_FOUNDATION, document.get((PILE_FOUNDATION.field,)) or []
        name = unused_name(self._log.name[:100] or kind.title(self.language), members)
        document.edit(
            (kind.field,),
            [*members, example_member(kind, self.language) | {"name": name, "ground": ground}],
        )
        return kind, len(members)
