import shutil
from collections.abc import Iterator
from pathlib import Path

import pytest

from engine.project.project import Project
from tests.engine.project.material import TEXT, tiny_model


@pytest.fixture(scope="session")
def template(tmp_path_factory: pytest.TempPathFactory) -> Path:
    """A closed project with a tiny model and `TEXT`, to be copied."""
    path = tmp_path_factory.mktemp("template") / "template.hanseam"
    with Project.create(path, tiny_model()) as project:
        project.imports.text(TEXT, "notes")
    return path


@pytest.fixture
def short_text_suffices(monkeypatch: pytest.MonkeyPatch) -> None:
    """Let `TEXT` be adapted to, although it is too short to gain by it."""
    monkeypatch.setattr("engine.recipes.catalogue.LEAST_RAW", 1)


@pytest.fixture
def path(template: Path, tmp_path: Path) -> Path:
    folder = tmp_path / "张三 的语料 100%#?"[: -1 if tmp_path.drive else None]
    folder.mkdir()
    return shutil.copyfile(template, folder / "notes.hanseam")


@pytest.fixture
def project(path: Path) -> Iterator[Project]:
    with Project.open(path) as opened:
        yield opened
