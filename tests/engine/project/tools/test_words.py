from engine.project.values import Entry, EntryKind


def test_the_samples_terms_lead_the_new_words(desk, sample):
    words = desk(*sample).tools.words
    found = [one.word for one in words.new(40)]
    assert len({"揉捻", "萎凋", "叶底", "茶黄素", "渥堆", "包揉", "茶坯", "鲜叶"} & {*found}) >= 6
    assert "茶叶" not in found
    assert [one.text for one in words.examples("渥堆", 3)] == ["渥堆"] * 3


def test_a_judged_word_is_proposed_again_only_after_undo(desk, sample):
    at = desk(*sample)
    first, second = (one.word for one in at.tools.words.new(2))
    at.tools.words.accept(first)
    at.tools.words.reject(second)
    assert {first, second}.isdisjoint(one.word for one in at.tools.words.new())
    at.project.history.undo()
    assert at.tools.words.new(1)[0].word == second


def test_the_preview_shows_what_the_dictionary_then_does(desk):
    at = desk("我们看到绿叶红镶边。", "绿叶/红/镶边/很/好看/。", "天气很好。")
    entries, before = [Entry("绿叶红镶边", EntryKind.BINDING)], at.words(at.ids[0])
    effect = at.tools.words.effect(entries)
    assert [(one.after, one.count) for one in effect.words] == [(("绿叶红镶边",), 1)]
    assert at.words(at.ids[0]) == before
    at.tools.words.apply(entries)
    assert "绿叶红镶边" in at.words(at.ids[0])
    assert at.words(at.ids[1])[0] == "绿叶"
    assert at.tools.words.effect(remove=["绿叶红镶边"]).words[0].after == effect.words[0].before
    at.project.history.undo()
    assert at.words(at.ids[0]) == before


def test_a_word_list_goes_in_and_out_with_reasons_for_what_cannot_match(desk, tmp_path):
    words = desk("先杀青，再杀青。").tools.words
    source, target = tmp_path / "in.csv", tmp_path / "out.txt"
    source.write_text("杀青\n渥堆\n杀青\nNew York大学\n", "utf-8-sig")
    read = words.read(source, EntryKind.BINDING)
    assert [word for word, _ in read.refused] == ["New York大学"]
    words.apply(read.entries)
    words.reject("再杀")
    assert words.export(target, "jieba") == 2
    assert "杀青 2" in target.read_text("utf-8").splitlines()
    assert set(words.read(target, EntryKind.BINDING).entries) == set(read.entries)


def test_a_frequency_list_counts_the_present_cut(desk, tmp_path):
    words = desk("杀青/再/杀青", "。").tools.words
    words.export_frequencies(tmp_path / "all.txt")
    assert (tmp_path / "all.txt").read_text("utf-8").splitlines() == ["杀青\t2", "再\t1", "。\t1"]
    assert words.frequencies(confirmed_only=True) == [("杀青", 2), ("再", 1)]
    assert words.frequencies(punctuation=False) == [("杀青", 2), ("再", 1)]
