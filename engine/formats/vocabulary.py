"""The words of a file that may be either a word list or a segmented corpus."""

from collections import Counter
from contextlib import suppress

from engine.errors import InputError
from engine.formats.catalogue import WORD_FORMATS
from engine.formats.segmented import corpus_of, evident_format
from engine.formats.source import StrPath, opened
from engine.formats.values import Corpus, Entry, ReadOptions, WordList
from engine.formats.word_lists import words_of
from engine.progress import Progress

_EITHER = (None, "spaced", "csv", "xlsx")


def read_vocabulary(path: StrPath, options: ReadOptions) -> WordList:
    with opened(path, options) as source:
        format = options.format or evident_format(source)
        if format in ("csv", "xlsx"):
            with suppress(InputError):
                return _counted(corpus_of(source, Progress()))
        if options.format in WORD_FORMATS or (not options.format and format in _EITHER):
            listed = words_of(source)
            phrases = sum(len(word.split()) > 1 for word in listed.words)
            if options.format or phrases <= len(listed.words) / 3:
                return listed
        return _counted(corpus_of(source, Progress()))


def _counted(corpus: Corpus) -> WordList:
    """Most frequent first, each word with its most frequent tag."""
    tagged = Counter(
        (record.sentence.text[tag.start : tag.end], tag.pos)
        for record in corpus.records
        if record.sentence.complete
        for tag in record.tagged_spans()
    )
    counts, tags = Counter[str](), dict[str, str]()
    for (word, pos), count in tagged.most_common():
        counts[word] += count
        tags[word] = tags.get(word) or pos
    entries = tuple(Entry(word, count, tags[word]) for word, count in counts.most_common())
    return WordList(corpus.name, entries, corpus.encoding, corpus.notes)
