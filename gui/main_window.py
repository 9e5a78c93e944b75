"""The window: shows the first screen or one project, and opens and closes projects."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import platformdirs
from PySide6.QtCore import QByteArray, QSize, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QGuiApplication
from PySide6.QtWidgets import QMainWindow, QMessageBox, QWidget

import resources
from engine.errors import HanseamError
from gui import language, preferences
from gui.dialogs.choosing import choose_file, choose_target, dropped_paths, free_path
from gui.look.icons import icon
from gui.look.theme import has_chinese_font, theme
from gui.look.widgets import column
from gui.menus import Menus
from gui.messages import explain, show_error, tell
from gui.notice import Notice
from gui.welcome import Welcome

if TYPE_CHECKING:
    from gui.session import Session
    from gui.workspace import Workspace

SUFFIX = ".hanseam"
SAMPLE = Path(resources.__file__).parent / "sample" / "sample.txt"


def is_project(path: Path) -> bool:
    """Whether a file is meant as a project, by its name or, if it was renamed, its first bytes."""
    if path.suffix.lower() == SUFFIX:
        return True
    with suppress(OSError), path.open("rb") as file:
        return file.read(15) == b"SQLite format 3"
    return False


class MainWindow(QMainWindow):
    """The engine is imported only when a project opens, so that the first screen comes at once."""

    def __init__(self) -> None:
        super().__init__()
        self.session: Session | None = None
        self.workspace: Workspace | None = None
        self.welcome: Welcome | None = None
        self.setWindowIcon(icon("hanseam"))
        self.setAcceptDrops(True)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        if not self.restoreGeometry(QByteArray.fromHex(preferences.text("geometry").encode())):
            self.resize(QSize(1366, 860).boundedTo(self.screen().availableSize() - QSize(0, 30)))
            if self.screen().availableSize().width() <= 1440:
                self.setWindowState(Qt.WindowState.WindowMaximized)
        self._furnish()

    def ask_new(self) -> None:
        name = free_path(preferences.last_folder(), self.tr("My corpus"), SUFFIX).name
        title = self.tr("Where should the new project be kept?")
        choose_target(self, title, name, self._project_files(), self.new_project, replaces=False)

    def ask_open(self) -> None:
        kinds = f"{self._project_files()};;{self.tr('All files')} (*)"
        choose_file(self, self.tr("Open a project"), kinds, self.open_project)

    def new_project(self, path: Path) -> None:
        if path.suffix.lower() != SUFFIX:
            path = path.with_name(path.name + SUFFIX)
        if self._enter(path, create=True) and self.workspace:
            self.workspace.tasks.import_files()

    def open_project(self, path: Path) -> None:
        if self.session is None or self.session.project.path != path.resolve():
            self._enter(path)

    def open_sample(self) -> None:
        """Open the sample project, with whatever the user has done in it before."""
        from engine.project.jobs import Priority

        path = preferences.folder() / f"Sample{SUFFIX}"
        if path.exists():
            self.open_project(path)
        elif not self._enter(path, create=True):
            return
        session = self.session
        if (
            session
            and session.project.path == path.resolve()
            and not session.project.documents.all()
        ):
            text, name = SAMPLE.read_text("utf-8"), self.tr("Tea (model-written)")
            hint = self.tr("Click between two characters to split or join them. Enter confirms.")
            session.run(
                session,
                lambda progress: session.project.imports.text(text, name),
                lambda imported: session.notify(hint),
                priority=Priority.LONG,
            )

    def take_files(self, paths: Sequence[Path]) -> None:
        """Open a project file; import anything else, into a new project if none is open."""
        if is_project(paths[0]) or not paths[0].exists():
            self.open_project(paths[0])
        elif self.workspace:
            self.workspace.tasks.import_files(paths)
        else:
            documents = platformdirs.user_documents_path()
            folder = (documents if documents.is_dir() else Path.home()) / "Hanseam"
            path = free_path(folder, paths[0].resolve().stem, SUFFIX)
            if self._enter(path, create=True):
                self._import_first(path, paths)

    def _import_first(self, path: Path, texts: Sequence[Path]) -> None:
        """The user has not chosen this project's place: say where it is, or take it back."""

        def take_back() -> None:
            if self.session and not self.session.project.documents.all():
                self._leave()
                path.unlink(missing_ok=True)
                self._furnish()

        if self.workspace is not None:
            dialog = self.workspace.tasks.import_files(texts)
            dialog.rejected.connect(lambda: QTimer.singleShot(0, self, take_back))
            text = self.tr("Your work is saved as you go, in {path}").format(path=path)
            dialog.accepted.connect(partial(self.notice.say, text))

    def close_project(self) -> None:
        self._leave()
        self._furnish()

    def show_guide(self) -> None:
        from gui.tools.guide import show_guide

        show_guide(self)

    def set_language(self, code: str) -> None:
        preferences.keep("language", code)
        language.install()
        theme().load()
        QTimer.singleShot(0, self, self._refurnish)

    def toggle_large_interface(self) -> None:
        theme().set_large_interface(not theme().large_interface)
        QTimer.singleShot(0, self, self._refurnish)

    def _project_files(self) -> str:
        return f"{self.tr('Hanseam projects')} (*{SUFFIX})"

    def _enter(self, path: Path, create: bool = False) -> bool:
        """Show a project. If it cannot be opened, say why and keep the one that is open."""
        QGuiApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
        try:
            from engine.project.project import Project
            from gui.session import Session

            if create:
                path.parent.mkdir(parents=True, exist_ok=True)
            project = Project.create(path) if create else Project.open(path, recover=False)
            self._leave()
            try:
                self.session = Session(project)
                self.session.failed.connect(partial(self._report, project.path))
                preferences.add_recent(project.path)
                self._furnish()
            except BaseException:
                self.close_project()
                project.close()
                raise
        except (HanseamError, OSError) as error:
            self._report(path, error)
            return False
        finally:
            QGuiApplication.restoreOverrideCursor()
        return True

    def _report(self, path: Path, error: BaseException) -> None:
        from engine.project.safety import DamagedProject

        if not (isinstance(error, DamagedProject) and error.backup):
            show_error(self, error)
        elif not any(box.isVisible() for box in self.findChildren(QMessageBox)):
            text = self.tr(
                "The project “{name}” is damaged. Its latest backup, from {time}, can take its "
                "place. The damaged file is kept beside it."
            ).format(name=path.name, time=error.values["time"])
            restore = {self.tr("Use the backup"): partial(self._restore, path, error.backup)}
            warning, cancel = QMessageBox.Icon.Warning, self.tr("Cancel")
            tell(self, text, restore, icon=warning, dismiss=cancel, details=explain(error))

    def _restore(self, path: Path, backup: Path) -> None:
        from engine.project.safety import restore_backup

        self.close_project()
        try:
            restore_backup(path, backup)
        except HanseamError as error:
            show_error(self, error)
        else:
            self._enter(path)

    def _leave(self) -> None:
        if self.workspace is not None:
            self.workspace.review.desk.save_note()
            # Nothing may paint or ask the project once it is closed.
            self.workspace.hide()
        session, self.session = self.session, None
        if session is not None:
            session.close()
            session.deleteLater()

    def _refurnish(self) -> None:
        page = self.workspace.pages.key if self.workspace else ""
        self._furnish()
        if self.workspace:
            self.workspace.show_page(page)

    def _furnish(self) -> None:
        """Build the window's content and menus for the session, or for the lack of one."""
        self.workspace = self.welcome = None
        content: QWidget
        if self.session is None:
            self.welcome = content = self._welcome()
            self.setWindowTitle("Hanseam")
        else:
            from gui.workspace import Workspace

            self.workspace = content = Workspace(self.session)
            self.setWindowTitle(f"{self.session.project.path.stem} – Hanseam")
        self.notice = Notice()
        central = QWidget()
        central.setLayout(layout := column(self.notice, content, gap=0))
        layout.setStretch(1, 1)
        self.setCentralWidget(central)
        self.setMenuBar(Menus(self))
        # A widget that is not shown yet gets the keys but does not learn that it has the focus.
        central.show()
        content.setFocus()
        if not has_chinese_font():
            self.notice.say(self._font_advice())

    def _welcome(self) -> Welcome:
        welcome = Welcome()
        welcome.sample_asked.connect(self.open_sample)
        welcome.new_asked.connect(self.ask_new)
        welcome.open_asked.connect(self.ask_open)
        welcome.guide_asked.connect(self.show_guide)
        welcome.recent_asked.connect(self.open_project)
        return welcome

    def _font_advice(self) -> str:
        return self.tr(
            "This computer has no Chinese font, so Chinese text will show as boxes. On Debian or "
            "Ubuntu, install the package fonts-noto-cjk. On Windows, add “Chinese (Simplified) "
            "Supplemental Fonts” under Settings, Optional features. Elsewhere, install the free "
            "font Noto Sans CJK. Then start Hanseam again."
        )

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(bool(dropped_paths(event)))

    def dropEvent(self, event: QDropEvent) -> None:
        if paths := dropped_paths(event):
            event.setDropAction(Qt.DropAction.CopyAction)
            # The program that the files came from waits until this returns.
            QTimer.singleShot(0, self, partial(self.take_files, paths))

    def closeEvent(self, event: QCloseEvent) -> None:
        preferences.keep("geometry", bytes(self.saveGeometry().toHex().data()).decode())
        self._leave()
        super().closeEvent(event)
