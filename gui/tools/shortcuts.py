"""The tools' part of the shortcut sheet."""

from PySide6.QtCore import QCoreApplication


def sections() -> list[tuple[str, list[tuple[str, str]]]]:
    """Each section is a title and its `(keys, meaning)` lines."""
    translate = QCoreApplication.translate
    return [
        (
            translate("Shortcuts", "Questions"),
            [
                ("1 – 4", translate("Shortcuts", "Answer with that reading")),
                ("Enter", translate("Shortcuts", "Answer with your own cut")),
                ("S", translate("Shortcuts", "Skip")),
                ("R", translate("Shortcuts", "Open in Review")),
            ],
        ),
        (
            translate("Shortcuts", "Words"),
            [
                ("A", translate("Shortcuts", "Accept as a hint")),
                ("B", translate("Shortcuts", "Accept as binding")),
                ("R", translate("Shortcuts", "Reject")),
                ("Ctrl+PgDown", translate("Shortcuts", "Next part of the page")),
            ],
        ),
        (
            translate("Shortcuts", "Consistency"),
            [
                ("1 – 4", translate("Shortcuts", "Cut every ticked place that way")),
                ("M", translate("Shortcuts", "The difference is meant")),
            ],
        ),
        (
            translate("Shortcuts", "Second opinion"),
            [
                ("K", translate("Shortcuts", "Keep mine")),
                ("T", translate("Shortcuts", "Take theirs")),
                ("Enter", translate("Shortcuts", "Settle as shown")),
            ],
        ),
        (
            translate("Shortcuts", "Lists"),
            [
                ("Enter", translate("Shortcuts", "Open the line")),
                ("Space", translate("Shortcuts", "Tick or untick")),
                ("O", translate("Shortcuts", "Order by the next column")),
            ],
        ),
    ]
