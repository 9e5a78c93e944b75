"""The palette and style sheet for a set of colours. A widget picks a look with its `kind`."""

from dataclasses import asdict
from string import Template

from PySide6.QtGui import QColor, QPalette

from gui.look.colours import Colours
from gui.look.icons import FOLDER

_SHEET = Template("""
QToolTip { color: $text; background: $paper; border: 1px solid $line; padding: 4px; }
QMenuBar { background: $window; }
QMenuBar::item { padding: 4px 9px; background: transparent; border-radius: 4px; }
QMenuBar::item:selected { background: $hover; }
QMenu { background: $paper; border: 1px solid $line; padding: 4px; }
QMenu::item { padding: 5px 24px 5px 10px; border-radius: 4px; }
QMenu::item:selected { background: $current_word; color: $text; }
QMenu::item:disabled { color: $faint; }
QMenu::indicator { width: 14px; height: 14px; left: 4px; }
QMenu::indicator:checked { image: url("$icons/check.svg"); }
QMenu::separator { height: 1px; background: $line; margin: 4px 6px; }

QLabel[kind="title"] { font-size: ${title}pt; font-weight: 600; }
QLabel[kind="heading"] { font-weight: 600; }
QLabel[kind="section"] { font-weight: 600; color: $muted; }
QLabel[kind="muted"] { color: $muted; }
QLabel[kind="accent"] { color: $accent; }
QLabel[kind="error"] { color: $error; }
QLabel[kind="warning"] { background: $warning; border-radius: 6px; padding: 8px; }
QLabel[kind="key"] { background: $hover; border-radius: 4px; padding: 2px 7px; }
QFrame[kind="bar"] { background: $window; border-bottom: 1px solid $line; }
QFrame[kind="footer"] { background: $window; border-top: 1px solid $line; }
QFrame[kind="paper"] { background: $paper; }
QFrame[kind="card"] { background: $paper; border: 1px solid $line; border-radius: 8px; }
QFrame[kind="notice"] { background: $warning; border-bottom: 1px solid $line; }
QFrame[kind="rule"] { background: $line; }

QPushButton { background: $paper; border: 1px solid $line; border-radius: 6px; padding: 5px 14px;
    outline: 0; }
QPushButton:hover { background: $hover; }
QPushButton:pressed, QPushButton:checked { background: $current_word; }
QPushButton:focus { border-color: $accent; }
QPushButton[kind="primary"] { background: $button; border-color: $button; color: white;
    font-weight: 600; }
QPushButton[kind="primary"]:hover { background: $pressed; }
QPushButton[kind="primary"]:focus { border-color: $text; }
QPushButton:disabled, QPushButton[kind="primary"]:disabled { color: $faint; background: $window;
    border-color: $line; }
QPushButton[kind="flat"], QToolButton { background: transparent; border: 1px solid transparent;
    border-radius: 6px; padding: 5px 8px; }
QPushButton[kind="flat"]:hover, QToolButton:hover { background: $hover; }
QPushButton[kind="flat"]:focus, QToolButton:focus { border-color: $accent; }
QPushButton[kind="flat"]:disabled { background: transparent; border-color: transparent; }
QPushButton[kind="suggested"] { background: $current_word; border-color: $accent;
    padding: 5px 8px; }
QPushButton[kind="link"] { background: transparent; border-color: transparent; color: $accent;
    padding: 1px 4px; text-align: left; }
QPushButton[kind="link"]:hover, QPushButton[kind="link"]:focus { background: $hover; }
QPushButton[kind="answer"] { text-align: left; border-color: $accent; }
QToolButton:checked { background: $hover; }
QToolButton::menu-indicator { image: none; }
QPushButton[kind="tile"] { border-radius: 10px; }
QPushButton[kind="tile"]:hover { background: $current; border-color: $accent; }

QLineEdit, QComboBox, QAbstractSpinBox, QPlainTextEdit, QTextEdit { background: $paper;
    border: 1px solid $line; border-radius: 6px; padding: 4px 7px;
    selection-background-color: $selection; selection-color: $text; }
QLineEdit:focus, QComboBox:focus, QAbstractSpinBox:focus, QPlainTextEdit:focus {
    border-color: $accent; }
QLineEdit:disabled, QComboBox:disabled, QAbstractSpinBox:disabled { background: $window;
    color: $faint; }
QComboBox { combobox-popup: 0; }
QComboBox::drop-down { border: none; width: 22px; }
QComboBox::down-arrow { image: url("$icons/down.svg"); width: 14px; height: 14px; }
QComboBox QAbstractItemView { border-radius: 0; }
QAbstractSpinBox::up-button, QAbstractSpinBox::down-button { border: none; width: 18px; }
QAbstractSpinBox::up-arrow { image: url("$icons/up.svg"); width: 11px; height: 11px; }
QAbstractSpinBox::down-arrow { image: url("$icons/down.svg"); width: 11px; height: 11px; }
QCheckBox, QRadioButton { spacing: 7px; }
QCheckBox::indicator, QAbstractItemView::indicator { width: 14px; height: 14px;
    border: 1px solid $muted; border-radius: 4px; background: $paper; }
QCheckBox::indicator:checked, QAbstractItemView::indicator:checked { background: $button;
    border-color: $button; image: url("$icons/tick.svg"); }
QRadioButton::indicator { width: 14px; height: 14px; border: 1px solid $muted;
    border-radius: 8px; background: $paper; }
QRadioButton::indicator:checked { width: 6px; height: 6px; border: 5px solid $button;
    background: white; }
QCheckBox::indicator:disabled, QRadioButton::indicator:disabled { border-color: $line;
    background: $hover; }
QCheckBox:focus, QRadioButton:focus { color: $accent; }

QAbstractItemView { background: $paper; border: 1px solid $line; border-radius: 6px; outline: 0;
    selection-background-color: $current_word; selection-color: $text; }
QTableView { gridline-color: $hover; }
QListView::item, QTreeView::item { padding: 4px; }
QAbstractItemView::item:hover { background: $hover; }
QAbstractItemView::item:selected { background: $current_word; color: $text; }
QAbstractItemView[kind="plain"] { background: transparent; border: 1px solid transparent; }
QAbstractItemView[kind="plain"]:focus { border-color: $line; }
QHeaderView { background: transparent; border: none; }
QHeaderView::section { background: transparent; color: $muted; border: none;
    border-bottom: 1px solid $line; padding: 5px 7px; }

QTabWidget::pane { border: none; border-top: 1px solid $line; }
QTabBar { qproperty-drawBase: 0; }
QTabBar::tab { background: transparent; color: $muted; padding: 9px 11px;
    border-bottom: 2px solid transparent; }
QTabBar::tab:hover { color: $text; }
QTabBar::tab:selected { color: $accent; border-bottom-color: $accent; }
QTabBar::tab:selected:focus { background: $hover; }
QTabBar QToolButton { background: $window; padding: 0; }
QSplitter::handle { background: $line; }
QDialogButtonBox { dialogbuttonbox-buttons-have-icons: 0; }
QFileDialog QSplitter::handle { background: transparent; }
QFileDialog #backButton { qproperty-icon: url("$icons/left.svg"); }
QFileDialog #forwardButton { qproperty-icon: url("$icons/right.svg"); }
QFileDialog #toParentButton { qproperty-icon: url("$icons/up.svg"); }
QScrollArea { border: none; }
QAbstractScrollArea::corner { background: transparent; border: none; }
QProgressBar { background: $line; border: none; border-radius: 3px; max-height: 6px; }
QProgressBar::chunk { background: $accent; border-radius: 3px; }
QScrollBar { background: transparent; border: none; }
QScrollBar:vertical { width: 12px; }
QScrollBar:horizontal { height: 12px; }
QScrollBar::handle { background: $line; border-radius: 4px; margin: 2px; }
QScrollBar::handle:vertical { min-height: 36px; }
QScrollBar::handle:horizontal { min-width: 36px; }
QScrollBar::handle:hover { background: $muted; }
QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; }
QScrollBar::add-page, QScrollBar::sub-page { background: transparent; }
""")


def _faint(colours: Colours) -> QColor:
    faint = QColor(colours.muted)
    faint.setAlpha(140)
    return faint


def style_sheet(colours: Colours, points: float) -> str:
    """The application's style sheet, for an interface font of `points`."""
    return _SHEET.substitute(
        asdict(colours),
        icons=FOLDER.as_posix(),
        title=round(points * 1.5),
        faint=_faint(colours).name(QColor.NameFormat.HexArgb),
        pressed=QColor(colours.button).darker(115).name(),
    )


def palette(colours: Colours) -> QPalette:
    role = QPalette.ColorRole
    result = QPalette(QColor(colours.window), QColor(colours.window))
    for roles, colour in (
        ((role.Base, role.ToolTipBase), colours.paper),
        ((role.AlternateBase,), colours.window),
        ((role.Text, role.WindowText, role.ButtonText), colours.text),
        ((role.ToolTipText, role.HighlightedText), colours.text),
        ((role.PlaceholderText,), colours.muted),
        ((role.Highlight,), colours.selection),
        ((role.Link, role.Accent), colours.accent),
    ):
        for each in roles:
            result.setColor(each, QColor(colour))
    for each in (role.Text, role.WindowText, role.ButtonText):
        result.setColor(QPalette.ColorGroup.Disabled, each, _faint(colours))
    return result
