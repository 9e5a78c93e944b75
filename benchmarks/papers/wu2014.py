"""Wu and others (2014), Tables 6 and 7: the PKU test and the 2010 bakeoff's.

As in the paper, each bakeoff's statistics are counted on all of its text, tests included.
"""

from collections import defaultdict

from benchmarks.corpora import pku_train, raw, unsegmented
from benchmarks.papers.tables import fields_heading, fields_row, scored
from engine.evaluation.scores import Scores
from engine.features import dictionary
from engine.progress import Progress
from engine.recipes.catalogue import Material
from engine.recipes.pools import MOST_COUNTED, joined, labelled_by, raw_sentences
from engine.recipes.refinement import new_words, refined
from engine.recipes.supervised import Features, trained_tagger, word_lists
from engine.recipes.wu2014 import BASELINE, CLOSED, LEARNER, lexicon, statistics_of
from engine.segmenters.tags import SIX
from engine.text.units import Units

PUBLISHED = {
    "Baseline": (95.0, 77.9, 92.1, 62.9, 93.3, 78.1),
    "Closed": (95.4, 77.0, 93.5, 65.8, 94.9, 81.9),
    "Closed with the corpus's words": (),
    "Closed with the corpus's words, refined": (),
    "Open": (96.2, 76.5, 95.0, 50.9, 94.9, 76.6),
    "Open, refined": (96.2, 76.6, 95.0, 51.9, 94.9, 76.8),
}


def main() -> None:
    quiet, corpus = Progress(), Units.of_sentences(pku_train())
    bakeoffs = [
        {"pku": unsegmented("pku")},
        {field: raw(field) for field in ("literature", "computer")},
    ]
    built_in = word_lists(Material(()), built_in=True)[0]
    none, matching = dictionary.empty_dictionary(), lexicon(dictionary.CORPUS | dictionary.BUILT_IN)
    rows: dict[str, list[Scores]] = defaultdict(list)
    for bakeoff in bakeoffs:
        texts = {field: raw_sentences(text, 0, MOST_COUNTED) for field, text in bakeoff.items()}
        statistics = statistics_of(joined(corpus, *texts.values()), quiet)
        for name, templates, words in (
            ("Baseline", BASELINE, none),
            ("Closed", CLOSED, none),
            ("Closed with the corpus's words", CLOSED + matching, none),
            ("Open", CLOSED + matching, built_in),
        ):
            features = Features(templates, words, statistics, SIX)
            tagger = trained_tagger(features, corpus, LEARNER, 0, quiet)
            for field, text in texts.items():
                rows[name].append(scored(tagger, field))
                if f"{name}, refined" in PUBLISHED:
                    cut = labelled_by(tagger, text, quiet)
                    found = new_words(cut, tagger.extractor.dictionary, corpus)
                    rows[f"{name}, refined"].append(scored(refined(tagger, found), field))
    fields_heading("The recipe is the refined row, closed or open", [*bakeoffs[0], *bakeoffs[1]])
    for name, published in PUBLISHED.items():
        fields_row(name, rows[name], published)


if __name__ == "__main__":
    main()
