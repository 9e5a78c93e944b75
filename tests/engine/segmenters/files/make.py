"""Write the sample of the current model format. Run it once, when that format is new."""

import json
from pathlib import Path

from engine.recipes.catalogue import Material, train
from engine.segmenters import model_file
from engine.segmenters.archive import FORMAT_VERSION
from engine.text.sentence import Sentence

CORPUS = [
    "春天 的 茶叶 很 好 。",
    "山上 气温 是 １２ 度 ， pH 很 低 。",
    "上午 采 茶 ， 看看 天气 。",
]
TEXT = "春天山上的茶叶，ＰＨ是5.5；上午看看「天气」𠮷——很好 采茶。"

if __name__ == "__main__":
    corpus = [Sentence.from_words(line.split()) for line in CORPUS * 2]
    raw = [f"{day}日上午山上采茶，天气很好，茶叶很绿。" for day in range(1, 20)]
    model = train("best", Material(corpus, raw, words=[["采茶"]], closed=True))
    model = model.with_entries(["很好"], ["看看"])
    judged = model.judge([Sentence.raw(TEXT)])
    views = {
        view: [round(split, 4) for split in getattr(judged, view).tolist()]
        for view in ("char", "word", "final")
    }
    path = Path(__file__).parent / f"format-{FORMAT_VERSION}.hsmodel"
    model_file.save(model, path)
    text = json.dumps({"text": TEXT, **views}, ensure_ascii=False)
    path.with_suffix(".json").write_text(text + "\n", encoding="utf-8")
