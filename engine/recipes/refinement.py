"""New-word refinement (Wu and others, 2014, section 3).

A tagger cuts a new word rightly in one place and wrongly in the next. Once the word is in its
dictionary, it cuts it alike everywhere.
"""

from dataclasses import replace

import numpy as np

from engine.features import dictionary
from engine.features.spans import Spans
from engine.features.table import Table, number
from engine.features.word_ngrams import word_pairs
from engine.segmenters.tagger import Tagger
from engine.text.characters import DATE, HAN, NUMERAL
from engine.text.units import Units

LONGEST = 6
"""A longer word counts only as a foreign name, which has a dot between its parts."""
_DOT = "·"
_SURNAMES = frozenset(
    "王李张刘陈杨黄赵吴周徐孙马朱胡郭何林罗郑梁谢宋唐许韩冯邓曹彭曾肖萧田董袁潘于蒋蔡余杜叶程苏魏"
    "吕丁任沈姚卢姜崔钟谭陆汪范廖贾夏韦傅邹孟熊秦邱江尹薛闫阎段雷侯陶黎贺顾毛郝龚邵钱严覃戴莫孔汤"
    "張劉陳楊黃趙吳孫馬羅鄭謝許韓馮鄧蕭蔣葉蘇呂盧鍾譚陸賈韋鄒閻賀顧龔錢嚴湯"
)
_LONG_SURNAMES = frozenset(
    ("欧阳", "歐陽", "司马", "司馬", "诸葛", "諸葛", "上官", "司徒", "皇甫", "慕容", "令狐", "夏侯")
)


def is_personal_name(word: str) -> bool:
    """A common Chinese surname with a given name of one or two characters."""
    if word[:2] in _LONG_SURNAMES:
        return len(word) <= 4
    return word[0] in _SURNAMES and len(word) <= 3


def new_words(cut: Units, known: Table, corpus: Units) -> list[str]:
    """The words of the cut text that pass the paper's filters, in the order of the text.

    A word with letters or digits is left out too: its entry would match any run as long.
    """
    spans = Spans.decided_in(cut)
    spans = spans.only(number(spans.keys())[1])
    keys = spans.keys()
    foreign = np.cumsum(~np.isin(cut.types, (HAN, NUMERAL, DATE)) & (cut.codes != ord(_DOT)))
    spans = spans.only(
        (spans.lengths > 1)
        & (foreign[spans.starts + spans.lengths - 1] == foreign[spans.starts - 1])
        & ~dictionary.holds(known, keys, dictionary.ANY)
        & ~np.isin(keys, word_pairs(Spans.decided_in(corpus))[0].keys())
    )
    places = zip(spans.starts.tolist(), spans.lengths.tolist(), strict=True)
    words = ["".join(map(chr, cut.codes[start : start + size].tolist())) for start, size in places]
    words = [w for w in words if (len(w) <= LONGEST or _DOT in w) and not is_personal_name(w)]
    inside_another = {
        word[start : start + size]
        for word in words
        for size in range(2, len(word))
        for start in range(len(word) - size + 1)
    }
    return [word for word in words if word not in inside_another]


def refined(tagger: Tagger, words: list[str]) -> Tagger:
    """The tagger's templates must read the dictionary of found words."""
    extractor = tagger.extractor
    wider = dictionary.with_words(extractor.dictionary, Spans.of_words(words), dictionary.FOUND)
    return replace(tagger, extractor=replace(extractor, dictionary=wider))
