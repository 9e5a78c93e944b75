"""All review tools of one project."""

from __future__ import annotations

from typing import TYPE_CHECKING

from engine.progress import Progress
from engine.project.tools.consistency import Consistency
from engine.project.tools.occurrences import Occurrences
from engine.project.tools.opinions import Opinions
from engine.project.tools.ranking import Questions, Queue, Survey
from engine.project.tools.texts import Texts
from engine.project.tools.versions import Measures
from engine.project.tools.words import Words
from engine.project.values import Role

if TYPE_CHECKING:
    from engine.project.project import Project


class Tools:
    """Make one for each open project: the tools share one copy of its text.

    Any thread may call them. What only reads may take long, and belongs in a job of the engine
    thread; what changes the project is one undo step.
    """

    def __init__(self, project: Project) -> None:
        self._texts = domain, base = Texts(project, Role.DOMAIN), Texts(project, Role.BASE)
        doubts = Survey(project, domain)
        self.queue = Queue(doubts)
        self.questions = Questions(project, doubts)
        self.occurrences = Occurrences(project, domain)
        self.words = Words(project, domain)
        self.consistency = Consistency(project, [domain, base])
        self.measures = Measures(project, domain)
        self.opinions = Opinions(project, domain)

    def prepare(self, progress: Progress | None = None) -> None:
        """Read the text now, so that the first search does not have to."""
        for texts, part in (progress or Progress()).each(self._texts):
            texts.blocks(part)
