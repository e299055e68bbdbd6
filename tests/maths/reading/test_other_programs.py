"""More of each kind than the site's table has."""

from collections import deque
from collections.abc import Iterator

import numpy as np
import pytest

from explorer import figures, maths
from explorer.maths.reading.maps import as_pattern
from explorer.maths.reading.sequences import as_sequence, second_reading
from tests import reference as ref


@pytest.mark.parametrize(
    "typed",
    [
        "In [7]: [0, 1, 0, 2]",
        "Out[7]: array([0., 1., 0., 2.])",
        "gap> [ 0, 1, 0, 2 ]",
        "%3 = [0, 1, 0, 2]",
        "4-element Vector{Int64}:\n 0\n 1\n 0\n 2",
        "Int64[0, 1, 0, 2]",
        "e: list[int] = [0, 1, 0, 2]",
        "val e: List[Int] = List(0, 1, 0, 2)",
        "int[] e = {0, 1, 0, 2};",
        "[0,1,0,2] :: [Int]",
        "tensor([0, 1, 0, 2], dtype=torch.int64)",
        "c(0L, 1L, 0L, 2L)",
        " [1] 0 1\n [3] 0 2",
        '[1] "0102"',
        "[0] [1] [0] [2]",
        r"{\bf 01}0\emph{2}",
        r"0,{\color{blue}1,0},\boldsymbol{2}",
        "0 1\n0 2",
        "0, 1,⏎ 0, 2",
        r"\begin{pmatrix}0&1&0&2\end{pmatrix}",
        "1×4 Matrix{Int64}:\n 0 1 0 2",
        " int [1:4] 0 1 0 2",
        "[[1]]\n[1] 0 1 0 2",
        "In [3]: e\nOut[3]: [0, 1, 0, 2]",
        "Out[1]//MatrixForm= {0,1,0,2}",
        "ans =\n  Columns 1 through 3\n 0 1 0\n  Column 4\n 2",
        '="0102"',
        r"0{\color{red}{10}}2",
        b"0,1,0,2",
        bytes([0, 1, 0, 2]),
    ],
)
def test_packaging_that_keeps_the_meaning(typed):
    assert as_sequence(typed) == (0, 1, 0, 2)


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("0    0 1    1 2    0 3    2", ["0102"]),
        ("0    0\n1    1\n2    0\n3    2\ndtype: int64", ["0102"]),
        ("1,0\n2,1\n3,0\n4,2", ["0102"]),
        ("1 2 3 4\n0 1 0 2", ["0102"]),
        ("0 1 0 2 2 3⏎1 2 3 4 5 6", ["010223", "010223123456"]),
        ("ε 0 1 0 2⏎i 1 2 3 4", ["0102", "01021234"]),
        ("0\t1\t0\n0\t1\t1", ["010", "011", "010011"]),
        ("0,1,0 0,1,1", ["010", "011", "010011"]),
        ("$0,1,0$, $0,1,1$", ["010", "011", "010011"]),
        (r"0 & 1 & 0 \\ 0 & 1 & 1", ["010", "011", "010011"]),
        ("[0 1 0; 0 1 1]", ["010", "011", "010011"]),
        (r"0\,1\,0 \quad 0\,1\,1", ["010", "011", "010011"]),
        ("0\t1\t\t2", ["012"]),
        ("0\r\n1\r\n\r\n2", ["012"]),
        ("0,1,2,3$2", ["0123", "01232"]),
        ("0,1,0,2 (1)", ["0102", "01021"]),
        ("0102[1]", ["0102", "01021"]),
        ("0102 -> 0112", ["0102", "0112", "01020112"]),
        ("[ 0 .. 3 ]", []),
        ("seq(0, 1)", ["01"]),
        ("[1] 0 1\n[5] 0 2", []),
        ("**010223**", ["010223"]),
        (r"\alert{0102}23", ["0102", "010223"]),
        (r"e = 010223 \in I_6", ["010223", "0102236"]),
        ("[0, 1, 0, 2]:", ["0102"]),
        ("0123456789 10", ["0123456789", "012345678910", "0,1,2,3,4,5,6,7,8,9,10"]),
    ],
)
def test_what_only_looks_like_a_list_is_refused_with_readings_that_open(typed, offered):
    with pytest.raises(maths.InputError) as refusal:
        as_sequence(typed)
    assert [ref.text(each.entries) for each in refusal.value.readings] == offered


@pytest.mark.parametrize(
    ("typed", "meanings"),
    [
        ("[[1, 3, 2]]", ["312", "132"]),
        ("Perm([[1, 3], [2, 4]])", ["3412"]),
        ("Permutation((1, 3, 2))", ["312"]),
        ("Permutation(3)(0, 2, 1)", ["3124"]),
        ("gap> (1,3)(2,4);", ["3412"]),
        ("(13)(24)", ["3412"]),
        ("(1 3)*(1 2)", []),
        ("cycle: (1,3,2)", ["312"]),
    ],
)
def test_cycles_are_named(typed, meanings):
    with pytest.raises(maths.InputError, match="cycle notation") as refusal:
        maths.from_permutation(typed)
    assert [
        ref.text(maths.to_permutation(each.entries)) for each in refusal.value.readings
    ] == meanings


@pytest.mark.parametrize(
    "typed",
    ["(3,1,2)", "(312)", "Perm((2, 0, 1))", "array([[3, 1, 2]])", "c(3, 1, 2)", "3\n1\n\n2"],
)
def test_lists_of_values_still_open(typed):
    assert maths.from_permutation(typed) == (0, 1, 1)


@pytest.mark.parametrize(("typed", "cycle"), [("(1,3,2)", "3, 1, 2"), ("(1)(3)(2)", "1, 2, 3")])
def test_a_list_that_could_be_a_cycle_opens_with_a_warning(typed, cycle):
    with pytest.warns(UserWarning, match=cycle):
        assert maths.from_permutation(typed) == (0, 0, 1)


def test_two_line_notation_is_offered_and_a_matrix_is_not_called_a_cycle():
    with pytest.raises(maths.InputError, match="more than one way") as refusal:
        maths.from_permutation(r"\begin{pmatrix}1&2&3\\3&1&2\end{pmatrix}")
    assert refusal.value.readings[0].entries == (0, 1, 1)
    with pytest.raises(maths.InputError, match="numbers found are 0, 0, 1, 1,"):
        maths.from_permutation("[0 0 1]\n[1 0 0]\n[0 1 0]")


def test_a_negative_entry_is_spelt_apart():
    assert maths.spell([-1, 2]) == "-1,2"


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        (r"\underline{101} \sim \underline{110}", "numbers found are 101 and 110"),
        ("{101, 110}", "numbers found are 101 and 110"),
        ("0 1 0\n1 1 0", "more than one way"),
        ("[-1, 0, 1]", "negative"),
        ("[24]13", "vincular"),
        ("2(41)3", "vincular"),
        (r"(\geq, >, -)", "relations"),
    ],
)
def test_what_is_not_one_consecutive_pattern(typed, message):
    with pytest.raises(maths.InputError, match=message):
        as_pattern(typed)


E, P, Q = (0, 1, 0, 2, 2, 3), (0, 1, 0, 2), (0, 1, 1, 2)
CALLS = {
    "all_patterns": (3,),
    "are_interchangeable": (P, Q),
    "are_mutually_non_overlapping": (P, Q),
    "avoiders": (P, 4),
    "change": (P, Q, E, (1,)),
    "check_map": ("recursive", P, Q, 4, "reciprocal"),
    "count_exactly": (P, (1,), 5),
    "distribution": (P, 4),
    "from_permutation": ((3, 1, 2),),
    "inversion_sequences": (3,),
    "is_changeable": (P, Q),
    "is_non_overlapping": (P,),
    "methods_for": (P, Q),
    "occurrences": (P, E),
    "preserves": ("recursive", P, Q, "last", 4),
    "reduction": (E,),
    "relations": (P, Q, 4, abs),
    "spell": (E,),
    "steps": ("recursive", P, Q, E),
    "to_permutation": (E,),
    "trace": ("recursive", P, Q, E, 9),
    "wilf_classes": (3, 4, abs),
}


def result_of(name, arguments):
    result = getattr(maths, name)(*arguments)
    return list(result) if isinstance(result, Iterator) else result


def test_every_public_function_is_listed():
    makers = {"direct_map", "subtract", "subtraction"}  # in bijections/test_own_maps.py
    assert {*CALLS, *makers} == {name for name in maths.__all__ if name.islower()}


@pytest.mark.parametrize("name", CALLS)
def test_any_ordered_iterable_will_do_and_the_rest_is_refused(name):
    arguments = CALLS[name]
    for kind in (iter, list, np.array, deque):
        given = [kind(each) if isinstance(each, tuple) else each for each in arguments]
        assert result_of(name, given) == result_of(name, arguments)
    for index in range(len(arguments)):
        for wrong in (2.5, {1: 2}, {"a"}, ["1", "0"], [[0]], [None], object()):
            with pytest.raises(maths.InputError):
                result_of(name, [*arguments[:index], wrong, *arguments[index + 1 :]])


def test_real_numbers_are_still_reduced_and_a_set_is_not_drawn():
    assert maths.reduction([0.5, 2.5, 0.5]) == (0, 1, 0)
    with pytest.raises(maths.InputError, match="no order"):
        figures.draw({0, 1})


def test_iterators_are_read_and_digits_that_are_text_are_not():
    assert maths.reduction(x for x in (2, 5, 2, 7)) == (0, 1, 0, 2)
    assert maths.spell(reversed((0, 1, 0, 2))) == "2010"
    assert maths.spell("0102") == "0102"
    with pytest.raises(maths.InputError, match="no order of entries"):
        maths.from_permutation({1: 3, 2: 1, 3: 2})
    with pytest.raises(maths.InputError):
        maths.reduction(["10", "9", "2"])
    with pytest.raises(maths.InputError):
        maths.avoiders("012", "6")


def test_decimal_commas_are_noted():
    assert second_reading("0,0;1,0;0,0;2,0", False) == ("decimal", (0, 1, 0, 2))


def test_a_data_frame_is_not_read_as_its_labels():
    class Frame(list):
        columns = (0, 1, 2)

    with pytest.raises(maths.InputError, match="one row or one column"):
        as_sequence(Frame(Frame.columns))


def test_an_unknown_call_is_not_called_a_cycle():
    with pytest.raises(maths.InputError, match="“Av” does not belong"):
        maths.from_permutation("Av(2413)")
