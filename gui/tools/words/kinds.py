"""What the window calls the kinds of dictionary entry."""

from PySide6.QtCore import QCoreApplication

from engine.project.values import EntryKind


def kind_names() -> dict[EntryKind, str]:
    return {
        EntryKind.HINT: QCoreApplication.translate("Words", "Hint"),
        EntryKind.BINDING: QCoreApplication.translate("Words", "Binding"),
        EntryKind.REJECTED: QCoreApplication.translate("Words", "Rejected"),
    }


def kind_meanings() -> dict[EntryKind, str]:
    return {
        EntryKind.HINT: QCoreApplication.translate(
            "Words", "Hint: sways the model, which still weighs the context"
        ),
        EntryKind.BINDING: QCoreApplication.translate(
            "Words", "Binding: always comes out as one word"
        ),
        EntryKind.REJECTED: QCoreApplication.translate(
            "Words", "Rejected: never proposed again; how it is cut does not change"
        ),
    }
