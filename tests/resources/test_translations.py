import re
from pathlib import Path

import pytest
from PySide6.QtCore import QTranslator

from resources.translations import catalogue
from resources.translations.sources import ENGINE, Message, messages

CHECKOUT = Path(__file__).resolve().parents[2]
REMEDY = "run `python -m resources.translations`, and translate what it lists"

each_language = pytest.mark.parametrize("language", catalogue.LANGUAGES)


@pytest.fixture(scope="module")
def wanted():
    return messages(CHECKOUT)


@each_language
def test_every_string_is_translated_with_the_same_fields(language, wanted):
    known = catalogue.read(catalogue.ts_path(language))
    faults = {each: catalogue.fault(each.source, known.get(each, "")) for each in wanted}
    assert not {each: fault for each, fault in faults.items() if fault}, REMEDY
    assert not known.keys() - wanted, REMEDY


@each_language
def test_the_compiled_file_says_what_its_source_says(language, qapp):
    path, translator = catalogue.ts_path(language), QTranslator()
    assert translator.load(str(path.with_suffix(".qm")))
    known = catalogue.read(path)
    assert {each: translator.translate(each.context, each.source) for each in known} == known, (
        REMEDY
    )


def test_the_traditional_translation_can_be_written_in_big5():
    """Which no simplified character can."""
    text = "".join(catalogue.read(catalogue.ts_path("zh_TW")).values())
    han = set(re.findall("[一-鿿]", text))
    assert not {each for each in han if not each.encode("big5", "ignore")}


@pytest.mark.parametrize(
    "translation",
    ["", "共 {count} 处(&A)", "共 {total:,} 处(&A)", "共 {count:, 处(&A)", "共 {count:,} 处"],
)
def test_a_translation_that_would_break_is_found_out(translation):
    assert catalogue.fault("&All {count:,}", translation)
    assert not catalogue.fault("&All {count:,}", "共 {count:,} 处(&A)")


def checkout(folder, **sources):
    for name, source in sources.items():
        (folder / name).mkdir()
        (folder / name / "module.py").write_text(source, "utf-8")
    return folder


def test_strings_are_found_in_the_window_and_in_the_engine(tmp_path):
    window = """
class Page:
    def show(self, painter):
        self.tr("One " "line"), QCoreApplication.translate("Names", "Named")
        painter.translate(1, 2)
"""
    engine = """
class Base(Exception):
    def __init__(self, template, /, **values): ...
class Special(Base): ...
def part(start, stage="Default"): ...
def work(late):
    part(0, "Late" if late else "Early")
    raise Special("No {name}.", name="Not this")
"""
    found = messages(checkout(tmp_path, gui=window, engine=engine))
    engines = [Message(ENGINE, each) for each in ("Default", "Early", "Late", "No {name}.")]
    assert found == [Message("Names", "Named"), Message("Page", "One line"), *engines]


def test_a_string_that_cannot_be_extracted_is_refused(tmp_path):
    window = "class Page:\n    def show(self, n):\n        self.tr(f'{n} words')"
    with pytest.raises(ValueError, match=r"module\.py:3"):
        messages(checkout(tmp_path, gui=window))
