"""The wheel, installed into a new environment outside the checkout."""

import ast
import os
import re
import subprocess
import sys
import sysconfig
import tomllib
import venv
import zipfile
from importlib.metadata import packages_distributions
from pathlib import Path

import pytest

CHECKOUT = Path(__file__).resolve().parents[2]
PACKAGES = ("engine", "gui", "hanseam", "resources", "storage")

WINDOW = """
import sys, main
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
from gui.tools.guide import FILES, guide_path

def report():
    for window in filter(lambda each: each.isVisible(), app.topLevelWidgets()):
        print(window.windowTitle(), flush=True)
        if "tea" in window.windowTitle():
            window.close()

assert all(guide_path(code).exists() for code in FILES)
app = QApplication([])
timer = QTimer(interval=100, timeout=report)
timer.start()
sys.exit(main.main())
"""


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=500, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    run(sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder, cwd=CHECKOUT)
    return next(folder.glob("*.whl"))


def test_the_wheel_holds_the_program_and_its_data_and_no_more(wheel):
    with zipfile.ZipFile(wheel) as archive:
        held = {name for name in archive.namelist() if ".dist-info/" not in name}
    files = (file for package in PACKAGES for file in (CHECKOUT / package).rglob("*.*"))
    needed = {
        file.relative_to(CHECKOUT).as_posix()
        for file in files
        if file.suffix not in (".pyc", ".ts") and "__pycache__" not in file.parts
    }
    guides = {f"resources/guide/{file.name}" for file in CHECKOUT.glob("docs/guide*.md")}
    assert held == {"main.py"} | needed | guides
    assert {Path(name).suffix for name in held} >= {".hsmodel", ".qm", ".md", ".ico"}


def test_every_library_that_is_imported_is_declared():
    project = tomllib.loads((CHECKOUT / "pyproject.toml").read_text("utf-8"))["project"]
    declared = {re.split(r"[\[><=]", each)[0].lower() for each in project["dependencies"]}
    imported = set()
    for source in (file for package in PACKAGES for file in (CHECKOUT / package).rglob("*.py")):
        for node in ast.walk(ast.parse(source.read_bytes())):
            if isinstance(node, ast.Import):
                imported |= {alias.name.partition(".")[0] for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and not node.level:
                imported.add(node.module.partition(".")[0])
    optional, brought_along = {"distributed"}, {"llvmlite", "shiboken6"}
    libraries = imported - {*PACKAGES, *sys.stdlib_module_names, *optional, *brought_along}
    providers = packages_distributions()
    assert not {
        library
        for library in libraries
        if not declared & {name.lower().replace("_", "-") for name in providers[library]}
    }


def test_the_installed_command_does_the_main_job_and_opens_the_window(wheel, tmp_path):
    # The libraries are borrowed from this environment, so that nothing is downloaded.
    venv.create(environment := tmp_path / "environment")
    paths = sysconfig.get_paths("venv", {"base": environment, "platbase": environment})
    Path(paths["purelib"], "borrowed.pth").write_text(sysconfig.get_path("purelib"), "utf-8")
    python, hanseam = (Path(paths["scripts"], name) for name in ("python", "hanseam"))
    run(python, "-m", "pip", "install", "--no-deps", "--no-index", "-I", wheel, cwd=tmp_path)
    installed = set(environment.rglob("*"))

    outside = {"cwd": tmp_path, "env": os.environ | {"NUMBA_CACHE_DIR": "", "PYTHONPATH": ""}}
    sample = Path(paths["purelib"], "resources", "sample", "sample.txt")
    run(hanseam, "project", "new", "tea.hanseam", **outside)
    run(hanseam, "project", "import", "tea.hanseam", sample, **outside)
    run(hanseam, "project", "export", "tea.hanseam", "-o", "tea.txt", **outside)
    words = (tmp_path / "tea.txt").read_text("utf-8").split()
    assert "".join(words) == "".join(sample.read_text("utf-8").split()) and len(words) > 2000
    assert "tea" in run(python, "-c", WINDOW, "tea.hanseam", **outside)
    assert set(environment.rglob("*")) == installed
