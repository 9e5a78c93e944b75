"""What a model says of itself."""

from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True)
class Card:
    recipe: str
    learner: str
    seed: int = 0
    settings: dict[str, Any] = field(default_factory=dict)
    sentences: int = 0
    """How much segmented text it has learned from."""
    characters: int = 0
    notice: str = ""
    """Credit and licence of the data. It passes to every model made from this one."""
