"""The paper on self-organising maps (2010), Table 1: the 2010 bakeoff's tests."""

from benchmarks.corpora import lines, pku_train, raw
from benchmarks.papers.tables import fields_heading, fields_row, scored
from engine.features import maps
from engine.progress import Progress
from engine.recipes import som2010
from engine.recipes.catalogue import Material
from engine.recipes.pools import MOST_COUNTED, joined, raw_sentences
from engine.recipes.supervised import Features, trained_tagger, word_lists
from engine.segmenters.tags import SIX
from engine.text.units import Units

FIELDS = ("literature", "computer")


def main() -> None:
    quiet, corpus = Progress(), Units.of_sentences(pku_train())
    given = joined(corpus, *(raw_sentences(raw(field), 0, MOST_COUNTED) for field in FIELDS))
    more = raw_sentences(lines("raw/news.txt") + lines("raw/encyclopedia.txt"), 0, MOST_COUNTED)
    small = som2010.statistics_of(given, som2010.CLOSED_MAP, 0, quiet)
    large = som2010.statistics_of(joined(given, more), som2010.OPEN_MAP, 0, quiet)
    words = word_lists(Material(()), built_in=True)[0]
    fields_heading("The 2010 bakeoff; the recipe is the last two rows", FIELDS)
    for name, templates, statistics, published in (
        ("N-grams", som2010.NGRAMS, small, ()),
        ("With 20 × 1 maps", som2010.NGRAMS + maps.TEMPLATES, small, ()),
        ("Closed: with entropy too", som2010.CLOSED, small, (93.3, 65.4, 93.5, 79.2)),
        (
            "Open: more raw text, 15 × 15 maps, a dictionary segmenter",
            som2010.CLOSED + som2010.DICTIONARY_SEGMENTER,
            large,
            (94.2, 70.2, 94.7, 81.2),
        ),
    ):
        features = Features(templates, words, statistics, SIX)
        tagger = trained_tagger(features, corpus, som2010.LEARNER, 0, quiet)
        fields_row(name, [scored(tagger, field) for field in FIELDS], published)


if __name__ == "__main__":
    main()
