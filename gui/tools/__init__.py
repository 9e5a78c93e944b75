"""The review tools: pages and side panels that plug into the workspace."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from gui.workspace import Workspace


def install(workspace: Workspace) -> None:
    """Register each tool. This runs as a project opens, so a tool is imported when it is built."""
    from gui.tools.rack import Rack

    Rack(workspace)
