import pytest
from hypothesis import given
from hypothesis import strategies as st

from explorer import maths
from explorer.maths.reading.maps import as_pattern
from explorer.maths.reading.sequences import as_sequence
from tests import reference as ref

sequences = st.integers(1, 30).flatmap(lambda n: st.tuples(*(st.integers(0, i) for i in range(n))))


@given(sequences)
def test_whatever_we_print_we_read_back(e):
    assert as_sequence(maths.spell(e)) == e
    assert maths.from_permutation(maths.spell(maths.to_permutation(e))) == e
    assert as_pattern(maths.spell(ref.reduce(e))) == ref.reduce(e)


@given(
    sequences,
    st.sampled_from(
        [",", ", ", " ", ";", "\t", "\r\n", ",\n", r"\,", r",\ ", "~", " & ", "，", "\xa0"]
    ),
    st.sampled_from(
        ["%s", "[%s]", "(%s)", "⟨%s⟩", r"\{%s\}", r"\left(%s\right)", "（%s）", "[[%s]]"]
    ),
    st.sampled_from(["%s", "$%s$", r"\(%s\)", '"%s"', "“%s”", "`%s`", "\ufeff%s\u200b", "$$%s$$"]),
    st.sampled_from(["", "e = ", "ε′=", r"\epsilon_1 := ", "seq: ", "𝜖 ＝ "]),
    st.sampled_from(["", ".", "\n", ",", " .\r\n", "。"]),
)
def test_usual_packaging_changes_nothing(e, gap, brackets, quotes, name, ending):
    assert as_sequence(quotes % (name + brackets % gap.join(map(str, e))) + ending) == e


@pytest.mark.parametrize(
    "typed",
    ["01\u00ad02", "𝟎𝟏𝟎𝟐", "array([0, 1, 0, 2])", r"\texttt{0102}",
     r"\underline{01}02", r"0\textcolor{blue}{10}\mathbf{2}",
     "['0', '1', '0', '2']", "0|1|0|2", "\u200e0102\u200e", "010\n2"],
)  # fmt: skip
def test_other_clean_readings(typed):
    assert as_sequence(typed) == (0, 1, 0, 2)


@pytest.mark.parametrize(
    ("typed", "message", "offered"),
    [
        ("0,1,,2", "“,” after “0,1,”", ["01", "012"]),
        (",0,1", "“,” does not belong", ["01"]),
        ("0,1.0,2", "“.” after “0,1”", ["01", "0102"]),
        ("0102…", "“...” after “0102”", ["0102"]),
        (r"0,1,\ldots,2", "numbers found are 0, 1 and 2", ["01", "012"]),
        ("0102 ↦ 0112", "“↦” after “0102”", ["0102", "0112", "01020112"]),
        ("0-1-0", "“-” after “0”", ["010"]),
        ("0,1,−1", "Entry 3 is negative", []),
        ("0102\n0112", "numbers found are 0102 and 0112", ["0102", "0112", "01020112"]),
        ("[0,1], [0,0]", "numbers found are 0, 1, 0 and 0", ["01", "00", "0100"]),
        ("0102 2304", "more than one way", ["0102", "01022304"]),
        ("010²", "“²” after “010”", ["010"]),
        ("0\u200b1x", "“x” after “01”", ["01"]),
        ("01\x00", "U\\+0000 after “01”", ["01"]),
        ("(0,1", "“\\(” does not belong", ["01"]),
        ("0,1)", "“\\)” after “0,1”", ["01"]),
        ("0,(1,0)", "“\\(” after “0,”", ["01", "010"]),
        ("0,3,x", "numbers found are 0 and 3", []),
        ("0," * 40 + "x", "after “…0,0,.* 0 and 24 more", ["0" * 40]),
        ("0 " * 400 + "x", "384 more", ["0" * 400]),
        ("0," + "9" * 5000, "Entry 2 has 5000 digits", []),
    ],
    ids=lambda value: ascii(value)[:24],
)
def test_what_could_mean_something_else_is_offered_and_not_guessed(typed, message, offered):
    with pytest.raises(maths.InputError, match=message) as refusal:
        as_sequence(typed)
    assert [ref.text(reading.entries) for reading in refusal.value.readings] == offered


@pytest.mark.parametrize("typed", ["01-02", r"0\underline{102}", "0\u03321\u033202"])
def test_vincular_patterns_are_refused(typed):
    with pytest.raises(maths.InputError, match="vincular"):
        as_pattern(typed)


@pytest.mark.parametrize(
    ("typed", "message"), [("1,3,3", "Entry 3 repeats"), ("125", "Entry 3 is 5")]
)
def test_a_bad_permutation_names_its_entry(typed, message):
    with pytest.raises(maths.InputError, match=message):
        maths.from_permutation(typed)


@pytest.mark.parametrize(
    ("typed", "meanings"), [("(1 3 2)", ["312", "132"]), ("$(1 3)(2 4)$", ["3412"])]
)
def test_cycle_notation_is_not_taken_for_a_list_of_values(typed, meanings):
    with pytest.raises(maths.InputError, match="cycle notation") as refusal:
        maths.from_permutation(typed)
    offered = [maths.to_permutation(reading.entries) for reading in refusal.value.readings]
    assert offered == list(map(ref.word, meanings))
    assert maths.from_permutation("(3, 1, 2)") == maths.from_permutation("(3)(1)(2)") == (0, 1, 1)
