#!/usr/bin/env bash
# ./run.sh         open the window
# ./run.sh test    run every check; further arguments go to pytest alone
# ./run.sh ARGS    run `hanseam ARGS`
# Each first sets up what it needs. Set-up never reads standard input or writes standard output.
set -euo pipefail

script=${BASH_SOURCE[0]}
root=$(CDPATH='' cd -- "$(dirname -- "$(readlink -f -- "$script" 2>/dev/null || echo "$script")")" && pwd)
venv=$root/.venv
python=$venv/bin/python
PATH=$PATH:/usr/sbin:/sbin

# What Qt's own wheels leave to the system, as library:package.
qt_libraries=(
  libEGL.so.1:libegl1 libGL.so.1:libgl1 libglib-2.0.so.0:libglib2.0-0
  libfontconfig.so.1:libfontconfig1 libdbus-1.so.3:libdbus-1-3 libX11-xcb.so.1:libx11-xcb1
  libxkbcommon.so.0:libxkbcommon0 libxkbcommon-x11.so.0:libxkbcommon-x11-0
  libxcb-cursor.so.0:libxcb-cursor0 libxcb-icccm.so.4:libxcb-icccm4 libxcb-image.so.0:libxcb-image0
  libxcb-keysyms.so.1:libxcb-keysyms1 libxcb-randr.so.0:libxcb-randr0
  libxcb-render-util.so.0:libxcb-render-util0 libxcb-shape.so.0:libxcb-shape0
  libxcb-sync.so.1:libxcb-sync1 libxcb-xfixes.so.0:libxcb-xfixes0 libxcb-xkb.so.1:libxcb-xkb1
)

say() { printf '%s\n' "$*" >&2; }
fail() { say "Error: $*"; exit 1; }
has() { command -v "$1" >/dev/null 2>&1; }

install_packages() {
  local as_root=() answer=n
  if [ "$(id -u)" != 0 ]; then
    say "Hanseam needs these system packages: $*"
    if has sudo && [ -t 2 ]; then
      read -r -p "Install them with sudo? [y/N] " answer </dev/tty || true
    fi
    case $answer in
      [yY]*) as_root=(sudo) ;;
      *) say "To install them yourself: sudo apt-get install $*"; return 1 ;;
    esac
  fi
  say "Installing $*"
  local apt=(${as_root[@]+"${as_root[@]}"} env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=120)
  "${apt[@]}" update || true
  "${apt[@]}" install -y --no-install-recommends "$@" >/dev/null
}

set_up_desktop() {
  has apt-get && has ldconfig || return 0
  local present pair missing=()
  present=$(ldconfig -p)
  for pair in "${qt_libraries[@]}"; do
    [[ $present == *"${pair%%:*} "* ]] || missing+=("${pair##*:}")
  done
  has fc-list || missing+=(fontconfig)
  [ -n "$(fc-list :lang=zh-cn 2>/dev/null)" ] || missing+=(fonts-noto-cjk)
  if [ ${#missing[@]} -gt 0 ]; then
    install_packages "${missing[@]}" || say "Going on without them."
  fi
}

is_recent() { "$1" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; }

create_environment() {
  local candidate
  for candidate in ${PYTHON:+"$PYTHON"} python3 python3.13 python3.12 python3.11 python3.14 python; do
    is_recent "$candidate" || continue
    if ! "$candidate" -c 'import ensurepip' 2>/dev/null && has apt-get; then
      install_packages "$("$candidate" -c 'import sys; print("python%d.%d-venv" % sys.version_info[:2])')" || true
    fi
    say "Creating $venv"
    "$candidate" -m venv --clear "$venv" || fail "$venv could not be made. See the message above."
    return
  done
  fail "Hanseam needs Python 3.11 or later. Install it, or name it: PYTHON=/path/to/python ./run.sh"
}

# Takes an extra's name, or nothing. A stamp says what was installed, from which files and where.
set_up_environment() {
  local extra=$1 stamp=$venv/installed-${1:-base} state
  state="$root $(cat "$root/pyproject.toml" "$root/constraints.txt" | cksum)"
  is_current() { [ -x "$python" ] && [ "$(cat "$stamp" 2>/dev/null)" = "$state" ]; }
  is_current && return
  # Two commands of one pipeline start at the same moment.
  if has flock; then flock 9; fi
  is_current && return
  { is_recent "$python" && "$python" -m pip --version >/dev/null 2>&1; } || create_environment
  say "Installing Hanseam's libraries. The first time, this takes a minute or two."
  (cd "$root" && "$python" -m pip install --quiet --disable-pip-version-check \
    --constraint constraints.txt --editable ".${extra:+[$extra]}") ||
    fail "The libraries could not be installed. Check the network connection, and try again."
  printf '%s' "$state" | tee "$stamp" >"$venv/installed-base"
}

extra='' desktop=no
case ${1-} in
  test) extra=test desktop=yes ;;
  segment) [[ " $*" != *" --scheduler"* ]] || extra=cluster ;;
  train | adapt | score | convert | project | -*) ;;
  *) desktop=yes ;;
esac
{
  set_up_environment "$extra"
  [ $desktop = no ] || set_up_desktop
} </dev/null >&2 9<"$script"

[ "${1-}" = test ] || exec "$python" "$root/main.py" "$@"

shift
cd "$root"
[ $# = 0 ] || exec "$python" -m pytest "$@"
failed=()
check() {
  say "== $*"
  "$python" -m "$@" || failed+=("$1")
}
check ruff check
check ruff format --check --quiet
check mypy
say "== import-linter"
"$python" "$venv/bin/lint-imports" || failed+=(import-linter)
check pytest -q
[ ${#failed[@]} = 0 ] || fail "These checks failed: ${failed[*]}"
