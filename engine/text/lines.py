"""What counts as a line."""


def split_lines(text: str) -> list[str]:
    """The lines that an editor shows: `str.splitlines` would also break at a form feed."""
    lines = text.replace("\r\n", "\n").replace("\r", "\n").split("\n")
    if not lines[-1]:
        lines.pop()
    return lines
