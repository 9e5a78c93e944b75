"""Model-written text and a tiny model, for the tests of projects."""

from functools import cache

from engine.progress import Progress
from engine.project.project import Project
from engine.project.values import Role, StoredSentence, View
from engine.recipes.catalogue import Material, train
from engine.segmenters.model import Model
from engine.text.sentence import Sentence

CORPUS = [
    f"{who} {when} {what} 。"
    for who in ("我们", "他们", "医生", "学生", "老师")
    for when in ("今天", "已经", "正在", "明天 要")
    for what in ("检查 病历", "学习 新 的 课文", "讨论 这个 问题", "在 医院 记录 结果")
]

TEXT = (
    "医生今天检查蓝桉叶。 他们已经记录结果。\r\n"
    "\n"
    "　　学生正在讨论蓝桉叶的问题。老师明天要学习新的课文。\n"
    "我们在医院记录蓝桉叶。\n"
    "型号7 2.5升，𠮷野家说好😀👍🏽啊，占5.6%_。\n"
    "蓝桉叶已经在医院。"
)


@cache
def tiny_model() -> Model:
    corpus = [Sentence.from_words(line.split()) for line in CORPUS]
    return train("basic", Material(corpus, closed=True, learner="online"), Progress())


def everything(project: Project) -> list[StoredSentence]:
    return project.sentences.stored(project.sentences.ids(View(roles=tuple(Role))))


def find(project: Project, text: str) -> StoredSentence:
    return project.sentences.get(int(project.sentences.ids(View(search=text))[0]))


def snapshot(project: Project) -> tuple[object, ...]:
    """All that a user can see of a project, but for its list of versions."""
    return (
        project.documents.all(),
        everything(project),
        project.dictionary.entries(),
        project.dismissals.keys("meant"),
        project.opinions.all(),
    )
