"""How one file is read: its preview, the overrides, and any question that it raises."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QPushButton, QSizePolicy, QWidget

from engine import formats
from engine.errors import HanseamError
from engine.text.doubts import AmbiguousInput, DamagedText
from gui.dialogs.base import form, preview_box
from gui.dialogs.inspection import Inspection, Settings
from gui.look.widgets import button, choice, choose, column, label, literal
from gui.messages import engine_text, explain


def format_title(name: str) -> str:
    known = formats.RAW_FORMATS.get(name) or formats.FORMATS.get(name)
    return engine_text(known.title) if known else name


def encoding_title(name: str) -> str:
    return engine_text(formats.ENCODINGS.get(name, name))


class ReadingPanel(QWidget):
    changed = Signal(object)
    """The user asks for other `Settings`."""

    def __init__(self) -> None:
        super().__init__()
        self._settings = Settings()
        self.answers: list[QPushButton] = []
        self.format = choice(self.tr("Format"))
        self.encoding = choice(self.tr("Encoding"))
        self.column = choice(self.tr("Column"))
        self.segmented = QCheckBox(self.tr("Already segmented: keep its word boundaries"))
        self.rejoin = QCheckBox(self.tr("Rejoin lines that were wrapped in mid-paragraph"))
        self.problem = label(kind="warning", wrap=True)
        self.preview = preview_box(self.tr("Preview"))
        self._form = fields = form()
        fields.addRow(self.tr("&Format"), self.format)
        fields.addRow(self.tr("E&ncoding"), self.encoding)
        fields.addRow(self.tr("&Column"), self.column)
        self._answer_box = column(gap=4)
        layout = column(fields, self.segmented, self.rejoin, self.problem, self._answer_box)
        layout.addWidget(self.preview, 1)
        self.setLayout(layout)
        for name, box in (
            ("format", self.format),
            ("encoding", self.encoding),
            ("column", self.column),
        ):
            box.setSizeAdjustPolicy(
                QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
            )
            box.currentIndexChanged.connect(partial(self._take_choice, name, box))
        self.rejoin.clicked.connect(lambda: self._override("rejoin", self.rejoin.isChecked()))
        self.segmented.clicked.connect(self._take_segmented)

    def show_reading(
        self, settings: Settings, found: Inspection | None, *, pasted: bool, free: bool
    ) -> None:
        """`found` is None while the file is being read; `free` if it may be raw or segmented."""
        self._settings, options = settings, settings.options
        self._clear_answers()
        if found is None:
            self.preview.setPlainText("")
            self.preview.setPlaceholderText(self.tr("Reading…"))
            self.problem.hide()
            return
        known = formats.FORMATS if found.segmented else formats.RAW_FORMATS
        self._offer(
            self.format,
            {name: format_title(name) for name in known},
            options.format,
            format_title(found.format),
        )
        encodings = {name: encoding_title(name) for name in formats.ENCODINGS}
        self._offer(self.encoding, encodings, options.encoding, encoding_title(found.encoding))
        columns = found.columns or ((options.column,) if options.column else ())
        self._offer(
            self.column, {name: name for name in columns}, options.column, found.column or ""
        )
        self._form.setRowVisible(self.format, not pasted)
        self._form.setRowVisible(self.encoding, not pasted and bool(found.encoding or found.error))
        self._form.setRowVisible(self.column, bool(columns))
        self.segmented.setChecked(found.segmented)
        self.segmented.setVisible(free and not pasted)
        self.rejoin.setChecked(options.rejoin)
        self.rejoin.setVisible(not found.segmented)
        self.preview.setPlaceholderText("")
        self.preview.setPlainText(found.preview)
        remarks = [explain(each) for each in (found.error, *found.notes) if each is not None]
        if found.hard_wrapped and not options.rejoin:
            remarks.append(
                self.tr(
                    "The lines seem to break in the middle of paragraphs, as in text copied from "
                    "a PDF. Unless they are rejoined, some words will be cut in two."
                )
            )
        self.problem.setText("\n".join(remarks))
        self.problem.setVisible(bool(remarks))
        self._offer_answers(found.error)

    def _offer(self, box: QComboBox, titles: dict[str, str], value: str | None, found: str) -> None:
        blocked = box.blockSignals(True)
        box.clear()
        detected = self.tr("Detected: {what}").format(what=found)
        box.addItem(detected if found and value is None else self.tr("Detect"), None)
        for name, title in (
            {value: value} | titles if value and value not in titles else titles
        ).items():
            box.addItem(title, name)
        choose(box, value)
        box.blockSignals(blocked)

    def _clear_answers(self) -> None:
        while self.answers:
            answer = self.answers.pop()
            answer.hide()
            answer.deleteLater()

    def _offer_answers(self, error: HanseamError | None) -> None:
        if isinstance(error, AmbiguousInput):
            title = {"encoding": encoding_title, "format": format_title}.get(error.option, str)
            for each in error.choices[:6]:
                self._add_answer(f"{title(each.value)}:  {each.sample}", error.option, each.value)
            if error.option == "column":
                self._offer(
                    self.column, {each.value: each.value for each in error.choices}, None, ""
                )
                self._form.setRowVisible(self.column, True)
        elif isinstance(error, DamagedText):
            text = self.tr("Go on, and show each damaged character as {mark}").format(mark="\ufffd")
            self._add_answer(text, "replace_damaged", True)

    def _add_answer(self, text: str, option: str, value: object) -> None:
        answer = button(
            literal(" ".join(text.split("\n"))), partial(self._override, option, value), "answer"
        )
        answer.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        answer.setCursor(Qt.CursorShape.PointingHandCursor)
        self._answer_box.addWidget(answer)
        self.answers.append(answer)

    def _take_choice(self, name: str, box: QComboBox, index: int) -> None:
        self._override(name, box.itemData(index))

    def _override(self, name: str, value: Any) -> None:
        settings = replace(self._settings, options=replace(self._settings.options, **{name: value}))
        if name == "format" and value is not None:
            raw_only, cut_only = value not in formats.FORMATS, value not in formats.RAW_FORMATS
            segmented = cut_only or (self.segmented.isChecked() and not raw_only)
            settings = replace(settings, segmented=segmented)
        self.changed.emit(settings)

    def _take_segmented(self) -> None:
        options = replace(self._settings.options, format=None)
        self.changed.emit(Settings(options, self.segmented.isChecked()))
