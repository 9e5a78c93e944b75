"""Finds what is to be translated, by reading the source without running it.

Qt's `lupdate` would find the window's strings, but not the engine's, which knows no Qt.
"""

from __future__ import annotations

import ast
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

ENGINE = "engine"
"""The context of the engine's strings, and the only one that the window looks up by value."""

# A literal that the engine passes for a parameter or field of such a name is shown to the user.
_SHOWN_PARAMETERS = frozenset({"template", "stage", "label", "title", "helps", "takes"})
_SHOWN_TABLES = frozenset({"LEARNERS", "ENCODINGS"})


@dataclass(frozen=True, order=True)
class Message:
    context: str
    source: str


def _trees(root: Path, *folders: str) -> Iterator[tuple[Path, ast.Module]]:
    for folder in folders:
        for path in sorted((root / folder).rglob("*.py")):
            yield path, ast.parse(path.read_text("utf-8"))


def _called(call: ast.Call) -> str:
    return getattr(call.func, "attr", None) or str(getattr(call.func, "id", ""))


def _literals(node: ast.expr | None) -> list[str]:
    """The strings that an expression can be, as far as they are written out in it."""
    if isinstance(node, ast.IfExp):
        return _literals(node.body) + _literals(node.orelse)
    if isinstance(node, ast.BoolOp):
        return [text for value in node.values for text in _literals(value)]
    literal = node.value if isinstance(node, ast.Constant) else None
    return [literal] if isinstance(literal, str) and literal else []


def _window_messages(node: ast.AST, path: Path, owner: str = "") -> Iterator[Message]:
    if isinstance(node, ast.Call):
        name, wanted = _called(node), None
        if name == "tr":
            wanted = [owner], node.args[0]
        elif name in ("translate", "QT_TRANSLATE_NOOP") and node.args and _literals(node.args[0]):
            wanted = _literals(node.args[0]), node.args[1]
        if wanted is not None and wanted[0] != [ENGINE]:
            contexts, sources = wanted[0], _literals(wanted[1])
            if not (any(contexts) and sources):
                raise ValueError(f"{path}:{node.lineno}: only a literal can be translated")
            yield from (Message(contexts[0], source) for source in sources)
    owner = node.name if isinstance(node, ast.ClassDef) else owner
    for child in ast.iter_child_nodes(node):
        yield from _window_messages(child, path, owner)


def _shown_positions(trees: list[ast.Module]) -> dict[str, set[int]]:
    """For each function, method and class, where its arguments are shown to the user."""
    positions: dict[str, set[int]] = defaultdict(set)
    bases: dict[str, list[str]] = {}

    def note(name: str, parameters: list[str]) -> None:
        own = [each for each in parameters if each not in ("self", "cls")]
        positions[name] |= {n for n, each in enumerate(own) if each in _SHOWN_PARAMETERS}

    def parameters(function: ast.FunctionDef) -> list[str]:
        return [each.arg for each in (*function.args.posonlyargs, *function.args.args)]

    for node in (node for tree in trees for node in ast.walk(tree)):
        if isinstance(node, ast.FunctionDef):
            note(node.name, parameters(node))
        elif isinstance(node, ast.ClassDef):
            bases[node.name] = [ast.unparse(base) for base in node.bases]
            fields = [each.target for each in node.body if isinstance(each, ast.AnnAssign)]
            note(node.name, [ast.unparse(field) for field in fields])
            for each in node.body:
                if isinstance(each, ast.FunctionDef) and each.name == "__init__":
                    note(node.name, parameters(each))

    def inherited(name: str) -> set[int]:
        parents = (base for base in bases.get(name, ()) if base != name)
        return positions.get(name, set()).union(*map(inherited, parents))

    return {name: inherited(name) for name in positions}


def _shown_literals(node: ast.AST, positions: dict[str, set[int]]) -> Iterator[str]:
    shown: list[ast.expr | None] = []
    if isinstance(node, ast.Call):
        at = positions.get(_called(node), ())
        shown += [each for n, each in enumerate(node.args) if n in at]
        shown += [each.value for each in node.keywords if each.arg in _SHOWN_PARAMETERS]
    elif isinstance(node, ast.arguments):
        pairs = [*zip(node.args[::-1], node.defaults[::-1], strict=False)]
        pairs_by_name = zip(node.kwonlyargs, node.kw_defaults, strict=True)
        shown += [
            value for name, value in (*pairs, *pairs_by_name) if name.arg in _SHOWN_PARAMETERS
        ]
    elif isinstance(node, ast.Assign):
        target = ast.unparse(node.targets[0])
        if target in _SHOWN_TABLES and isinstance(node.value, ast.Dict):
            shown += node.value.values
        elif target in _SHOWN_PARAMETERS:
            shown.append(node.value)
    # Methods are told apart by name alone, so a table's name may stand where another has a label.
    texts = (text for each in shown for text in _literals(each))
    yield from (text for text in texts if not (text.isidentifier() and text.islower()))


def messages(root: Path) -> list[Message]:
    """Every string of the checkout at `root` that the window shows."""
    window = list(_trees(root, "gui"))
    found = {message for path, tree in window for message in _window_messages(tree, path)}
    engine = [tree for _, tree in _trees(root, "engine", "storage")]
    positions = _shown_positions(engine)
    nodes = [node for tree in engine for node in ast.walk(tree)]
    # The window raises the engine's errors and names undo steps too.
    calls = (node for _, tree in window for node in ast.walk(tree) if isinstance(node, ast.Call))
    nodes += [call for call in calls if _called(call).endswith(("Error", "action", "decide_many"))]
    found |= {Message(ENGINE, text) for node in nodes for text in _shown_literals(node, positions)}
    return sorted(found)
