"""What every test can count on: no display, no trace in the user's folders, the same examples."""

import atexit
import os
import shutil
import tempfile
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

CHECKOUT = Path(__file__).resolve().parent.parent

# Set on import, since Qt and numba read these once, and child processes inherit them.
_home = tempfile.mkdtemp(prefix="hanseam-tests-")
atexit.register(shutil.rmtree, _home, ignore_errors=True)
for _kind in ("CACHE", "CONFIG", "DATA", "STATE"):
    os.environ[f"XDG_{_kind}_HOME"] = str(Path(_home, _kind.lower()))
for _kind in ("APPDATA", "LOCAL_APPDATA"):
    os.environ[f"WIN_PD_OVERRIDE_{_kind}"] = str(Path(_home, _kind.lower()))
os.environ["HANSEAM_HOME"] = str(Path(_home, "home"))
os.environ["HANSEAM_BACKUPS"] = str(Path(_home, "backups"))
os.environ["QT_QPA_PLATFORM"] = os.environ.get("HANSEAM_TEST_PLATFORM", "offscreen")
os.environ.setdefault("NUMBA_CACHE_DIR", str(CHECKOUT / ".numba_cache"))

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def corpora() -> Path:
    """The public corpora, which may not be redistributed with the project."""
    folder = Path(os.environ.get("HANSEAM_CORPORA", CHECKOUT.parent / "shared" / "corpora"))
    if not folder.is_dir():
        pytest.skip(f"no corpora in {folder}; set HANSEAM_CORPORA to their folder")
    return folder
