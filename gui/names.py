"""What the window calls the engine's values."""

from PySide6.QtCore import QCoreApplication

from engine.project.values import Origin, Role, Score, Version


def role_names() -> dict[Role, str]:
    return {
        Role.DOMAIN: QCoreApplication.translate("Names", "My text, to be segmented"),
        Role.BASE: QCoreApplication.translate("Names", "Base corpus, which sets the standard"),
        Role.TEST: QCoreApplication.translate("Names", "Test, which only scores the model"),
        Role.BACKGROUND: QCoreApplication.translate("Names", "Background text from another field"),
    }


def origin_name(version: Version) -> str:
    return {
        Origin.STARTER: QCoreApplication.translate("Names", "Starter model"),
        Origin.FILE: QCoreApplication.translate("Names", "From a model file"),
        Origin.TRAINED: QCoreApplication.translate("Names", "Trained on the base corpus"),
        Origin.ADAPTED: QCoreApplication.translate("Names", "Adapted to your text"),
        Origin.LEARNED: QCoreApplication.translate("Names", "Learned from your decisions"),
        Origin.RELEARNED: QCoreApplication.translate("Names", "Retrained on all your decisions"),
    }[version.origin]


def score_text(score: Score) -> str:
    return f"{100 * score.f1:.1f} ± {100 * score.margin:.1f}"
