"""The dialogs that start a long training: Adapt, and Retrain fully."""

from __future__ import annotations

from dataclasses import dataclass

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLayout, QSpinBox, QWidget

from engine.errors import HanseamError
from engine.project.values import Origin, Role
from engine.recipes.catalogue import LEARNERS, RECIPES
from gui.dialogs.base import Dialog, form
from gui.look.icons import icon
from gui.look.widgets import button, choice, choose, column, label, row
from gui.messages import engine_text, explain
from gui.session import Session

WIDTH = 560


@dataclass(frozen=True)
class TrainingPlan:
    """Without a recipe, the project does what suits its data."""

    recipe: str | None = None
    learner: str | None = None
    seed: int = 0


class TrainingDialog(Dialog):
    planned = Signal(object)
    import_asked = Signal(object)
    """A recipe lacks a document of this `Role`."""

    def __init__(self, parent: QWidget, session: Session, *, retrain: bool) -> None:
        title = self.tr("Retrain fully") if retrain else self.tr("Adapt to my text")
        super().__init__(parent, title, title)
        self._session, self._retrain = session, retrain
        documents = session.project.documents.all()
        self._sizes = {
            role: sum(each.characters for each in documents if each.role == role) for role in Role
        }
        self._lacking: Role | None = None
        usual = self.tr("Build on the current model (recommended)")
        recipes = [(engine_text(recipe.title), name) for name, recipe in RECIPES.items()]
        from_base = retrain and self._sizes[Role.BASE]
        self.recipe = choice(self.tr("Recipe"), recipes if from_base else [(usual, None), *recipes])
        learners = [(engine_text(title), name) for name, title in LEARNERS.items()]
        self.learner = choice(self.tr("Learner"), [(self.tr("The recipe's own"), None), *learners])
        self.seed = QSpinBox(maximum=999_999)
        self.seed.setAccessibleName(self.tr("Random seed"))
        self.helps, self.takes = label(wrap=True), label(wrap=True)
        self.obstacle = label(kind="warning", wrap=True)
        self.remedy = button("", self._ask_for_import, picture="import")
        self.advanced = button(self.tr("Advanced"), self._unfold, "flat", "right")
        self.advanced.setCheckable(True)
        self._details = QWidget()
        if from_base:
            trained = [v for v in session.project.versions.all() if v.origin == Origin.TRAINED]
            known = trained and trained[-1].recipe in RECIPES
            choose(self.recipe, trained[-1].recipe if known else "best")
            self.advanced.setChecked(True)
        self._arrange(title)
        self.recipe.currentIndexChanged.connect(self._describe)
        self.learner.currentIndexChanged.connect(self._describe)
        self.accepted.connect(lambda: self.planned.emit(self.plan()))
        self._unfold()
        self._describe()
        self.go.setFocus()

    def plan(self) -> TrainingPlan:
        recipe = self.recipe.currentData()
        return TrainingPlan(recipe, recipe and self.learner.currentData(), self.seed.value())

    def _arrange(self, title: str) -> None:
        fields = form()
        fields.addRow(self.tr("&Recipe"), self.recipe)
        fields.addRow(label(self.tr("When"), "muted"), self.helps)
        fields.addRow(label(self.tr("Time"), "muted"), self.takes)
        fields.addRow(self.tr("&Learner"), self.learner)
        fields.addRow(self.tr("Random seed"), row(self.seed, None))
        self._details.setLayout(fields)
        introduction = label(self._introduction(), wrap=True)
        introduction.setFixedWidth(WIDTH)
        promise = self.tr(
            "You can go on reviewing meanwhile. Your decisions are kept, and the result is a new "
            "version that you can take back on the Models page."
        )
        layout = column(
            label(title, "title"),
            introduction,
            label(promise, "muted", wrap=True),
            row(self.advanced, None),
            self._details,
            self.obstacle,
            row(self.remedy, None),
            self.buttons,
            margin=20,
            gap=12,
        )
        layout.setSizeConstraint(QLayout.SizeConstraint.SetFixedSize)
        self.setLayout(layout)

    def _introduction(self) -> str:
        if not self._retrain:
            return self.tr(
                "Hanseam reads your text ({characters:,} characters), finds the words that recur "
                "in it, and lets its two segmenters teach each other. No corrections are needed."
            ).format(characters=self._sizes[Role.DOMAIN])
        if self._sizes[Role.BASE]:
            return self.tr(
                "A new model is trained from the start on your base corpus ({characters:,} "
                "characters) and all your decisions. It will cut words the way that corpus does."
            ).format(characters=self._sizes[Role.BASE])
        return self.tr(
            "The model learns all your decisions afresh, more thoroughly than it does while "
            "you work. This is worth doing before you export."
        )

    def _unfold(self) -> None:
        shown = self.advanced.isChecked()
        self.advanced.setIcon(icon("down" if shown else "right"))
        self._details.setVisible(shown)

    def _describe(self) -> None:
        plan, training = self.plan(), self._session.project.training
        self.learner.setEnabled(plan.recipe is not None)
        self._show_obstacle(None)
        if (name := plan.recipe) is None:
            self.helps.setText(self.tr("Always. It needs no segmented corpus."))
            self.takes.setText(self.tr("Under a minute for a million characters."))
            return
        self.helps.setText(engine_text(RECIPES[name].helps))
        takes = self.tr("For a base corpus of a million words: {time}")
        self.takes.setText(takes.format(time=engine_text(RECIPES[name].takes)))
        self.go.setEnabled(False)
        self._session.run(
            self,
            lambda progress: training.obstacle(name, plan.learner),
            lambda error: self._show_obstacle(error) if name == self.plan().recipe else None,
            key="obstacle",
        )

    def _show_obstacle(self, error: HanseamError | None) -> None:
        recipe = RECIPES.get(self.plan().recipe or "")
        needs = {
            Role.BASE: (True, self.tr("Import a segmented corpus…")),
            Role.DOMAIN: (recipe and recipe.needs_raw, self.tr("Import my text…")),
            Role.BACKGROUND: (
                recipe and recipe.needs_other_raw,
                self.tr("Import background text…"),
            ),
        }
        lacking = [role for role, (needed, _) in needs.items() if needed and not self._sizes[role]]
        self._lacking = lacking[0] if error and lacking else None
        self.obstacle.setText(explain(error) if error else "")
        self.obstacle.setVisible(error is not None)
        self.remedy.setText(needs[self._lacking][1] if self._lacking else "")
        self.remedy.setVisible(self._lacking is not None)
        self.go.setEnabled(error is None)

    def _ask_for_import(self) -> None:
        self.reject()
        self.import_asked.emit(self._lacking)
