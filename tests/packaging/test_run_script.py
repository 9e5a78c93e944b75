"""run.sh, with stand-ins for the programs that would install anything."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="run.sh is tested on Linux")

CHECKOUT = Path(__file__).resolve().parents[2]
STAND_INS = {
    "python3": """case "$*" in
        "-m venv"*) mkdir -p "$4/bin"; cp "$0" "$4/bin/python" ;;
        "-m pip install"*) cat; echo "pip ${*: -1}" ;;
        "-m ruff check") exit 1 ;;
        -*) ;;
        *main.py*) shift; echo "$PWD: $*: $(cat)" ;;
    esac""",
    "apt-get": 'echo "apt-get $*" >&2',
    "ldconfig": "echo 'libEGL.so.1 (libc6) => /lib/libEGL.so.1'",
    "fc-list": "",
    "id": 'echo "$USER_ID"',
}


@pytest.fixture
def run_script(tmp_path):
    (root := tmp_path / "张三 的程序").mkdir()
    (programs := tmp_path / "bin").mkdir()
    for name in ("run.sh", "pyproject.toml", "constraints.txt"):
        shutil.copy(CHECKOUT / name, root)
    for name, script in STAND_INS.items():
        (programs / name).write_text(f"#!/bin/bash\n{script}\n")
        (programs / name).chmod(0o755)

    def run(*arguments, user=0):
        return subprocess.run(
            [root / "run.sh", *arguments],
            cwd=tmp_path,
            env={"PATH": f"{programs}:/usr/bin:/bin", "USER_ID": str(user)},
            input="茶",
            capture_output=True,
            encoding="utf-8",
        )

    return run


def test_set_up_happens_once_and_leaves_folder_input_and_output_alone(run_script, tmp_path):
    first, second = run_script("segment", "a b.txt"), run_script("segment", "a b.txt")
    assert first.stdout == second.stdout == f"{tmp_path}: segment a b.txt: 茶\n"
    assert "pip ." in first.stderr and "apt-get" not in first.stderr and second.stderr == ""
    (tmp_path / "张三 的程序" / "constraints.txt").write_text("changed")
    assert "pip ." in run_script("segment").stderr


def test_the_window_gets_what_is_missing_but_only_root_installs_unasked(run_script):
    asked = run_script(user=1000)
    assert "sudo apt-get install libgl1" in asked.stderr and "apt-get -qq" not in asked.stderr
    assert asked.returncode == 0
    installing = run_script().stderr.splitlines()[-1]
    assert installing.startswith("apt-get") and installing.endswith("fonts-noto-cjk")
    assert "libxcb-cursor0" in installing and "libegl1" not in installing


def test_one_failed_check_fails_the_run_after_the_others_have_run(run_script):
    done = run_script("test")
    assert done.returncode == 1 and "pip .[test]" in done.stderr
    assert "== pytest" in done.stderr and done.stderr.endswith("failed: ruff\n")
