"""A model-written corpus and two raw texts, just large enough for every recipe."""

from functools import cache
from itertools import product

from engine.recipes.catalogue import Material, train
from engine.segmenters.model import Model
from engine.text.sentence import Sentence

WHO = ("我们", "园丁", "小 学徒", "植物学家")
WHEN = ("昨天", "常常", "在 3月", "明天 要")
WHAT = ("修剪 果树", "给 幼苗 浇水", "用 GPS 测量 苗圃", "记录 花 的 颜色")

CORPUS = [
    Sentence.from_words(f"{' '.join(parts)} 。".split()) for parts in product(WHO, WHEN, WHAT)
]
RAW = [
    f"{who}{when}{what}。".replace(" ", "")
    for who, when, what in product(WHO, WHEN, ("修剪鹅掌楸", "给鹅掌楸浇水", "记录幼苗的颜色"))
]
OTHER_RAW = [
    f"{who}{when}{what}。".replace(" ", "")
    for who, when, what in product(
        ("船长", "水手们"), WHEN, ("测量水深", "记录风的方向", "修理渔网")
    )
]


def material(**changes: object) -> Material:
    given = {"corpus": CORPUS, "raw": RAW, "other_raw": OTHER_RAW, "closed": True, "seed": 3}
    return Material(**given | changes)


@cache
def trained(recipe: str, learner: str | None = None) -> Model:
    return train(recipe, material(learner=learner))
