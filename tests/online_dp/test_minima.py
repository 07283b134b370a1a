"""Every way of finding row minima, against reading the whole row."""

import math
from fractions import Fraction
from itertools import accumulate, islice

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from nearopt.core.errors import SizeLimitError
from nearopt.online_dp import (
    online_monge_violation,
    quadratic_minima,
    row_minima,
    smawk,
)
from nearopt.online_dp.bisecting import BisectingEnvelope, count_doomed
from nearopt.online_dp.claims import printed_slope
from nearopt.online_dp.counting import lookups_by_row, offline_lookups
from nearopt.online_dp.envelope import Envelope
from nearopt.online_dp.figures.steps_envelope import steps
from nearopt.online_dp.instances import (
    burst_table,
    random_table,
    road_table,
    squeeze_terms,
    table_of,
)

every_version = pytest.mark.parametrize(
    ("with_slopes", "worst_case"),
    [(True, False), (True, True), (False, False), (False, True)],
)


@st.composite
def tables(draw):
    """Small numbers, so that ties, equal slopes and rows with β = 0 abound."""
    term = st.tuples(*(st.integers(0, top) for top in (30, 2, 2, 3)))
    diagonal, drops, betas, lifts = zip(
        *draw(st.lists(term, min_size=1, max_size=14)), strict=True
    )
    slopes = [3 - total for total in accumulate(drops)]
    return table_of(diagonal, slopes, betas, lifts), len(betas)


def assert_minima(found, entry, rows):
    found = list(islice(found, rows))
    assert len(found) == rows
    for n, (value, column) in enumerate(found, start=1):
        assert 1 <= column <= n
        assert value == entry(n, column) == min(entry(n, j + 1) for j in range(n))


@every_version
@given(tables())
def test_small_tables(with_slopes, worst_case, drawn):
    (entry, slope), rows = drawn
    minima = row_minima(entry, slope if with_slopes else None, worst_case=worst_case)
    assert_minima(minima, entry, rows)


@every_version
@pytest.mark.parametrize("unit", [1, 10**400, Fraction(1, 7)], ids=["1", "huge", "1/7"])
def test_long_envelopes_stay_exact(with_slopes, worst_case, unit):
    for seed in range(10):
        plain, slope = random_table(60, seed)

        def entry(n, j, plain=plain):
            return unit * plain(n, j)

        minima = row_minima(
            entry, slope if with_slopes else None, worst_case=worst_case
        )
        assert_minima(minima, entry, 60)


@every_version
def test_floats_are_right_up_to_rounding(with_slopes, worst_case):
    for seed in range(30):
        exact, slope = random_table(80, seed)
        minima = row_minima(
            lambda n, j, exact=exact: np.float64(0.1 * exact(n, j) + 1 / 3),
            slope if with_slopes else None,
            worst_case=worst_case,
        )
        expected = [0.1 * least + 1 / 3 for least, _ in quadratic_minima(exact, 80)]
        assert [least for least, _ in islice(minima, 80)] == pytest.approx(expected)


@every_version
def test_a_row_may_use_earlier_minima_and_is_not_read_early(with_slopes, worst_case):
    known = [0]

    def entry(n, j):
        assert 1 <= j <= n <= len(known)
        return known[n - 1] // 3 + known[j - 1] + 50 + (n - j) ** 2

    def slope(j):
        assert j <= len(known)
        return -j

    minima = row_minima(entry, slope if with_slopes else None, worst_case=worst_case)
    for n in range(1, 60):
        expected = min(entry(n, j + 1) for j in range(n))
        known.append(next(minima).value)
        assert known[-1] == expected


@given(tables())
def test_the_active_lines_are_those_that_are_alone_lowest_somewhere(drawn):
    (entry, slope), rows = drawn
    scans, both = Envelope(entry), BisectingEnvelope(entry)
    for n in range(1, rows + 1):
        for envelope in (scans, both):
            envelope.shift(n)
            envelope.add(n, slope(n))
    lines = {(entry(rows, j + 1), slope(j + 1)) for j in range(rows)}
    xs = {Fraction(g - h, s - t) for h, s in lines for g, t in lines if s != t}
    probes = [x + Fraction(1, 10**6) for x in {0, *xs} if x >= 0]
    lowest = {min((h + s * x, s) for h, s in lines)[1] for x in probes}
    assert [s for _, s in scans.active] == sorted(lowest, reverse=True)
    assert both.lines[both.start : both.stop] == list(scans.active)


def test_the_race_is_as_quick_as_its_quicker_runner():
    for candidates in range(70):
        for doomed in range(candidates + 1):
            asked = []

            def is_doomed(k, doomed=doomed, asked=asked):
                asked.append(k)
                return k < doomed

            assert count_doomed(is_doomed, candidates) == doomed
            assert len(asked) <= min(2 * doomed + 1, 2 * candidates.bit_length())
            assert all(0 <= k < candidates for k in asked)


def test_a_burst_at_the_back_is_bisected_too():
    rows = 1000
    diagonal = [*(j * j for j in range(1, rows)), 2]
    table = table_of(diagonal, range(-1, -rows - 1, -1), [0] * rows, [0] * rows)
    assert lookups_by_row(*table, rows)[-1] >= rows
    assert lookups_by_row(*table, rows, worst_case=True)[-1] <= 50


@pytest.mark.parametrize("sizes", [(6, 2, 0), (7, 0, 3), (90, 35, 30)])
def test_a_squeeze_drops_the_stated_lines_at_each_end(sizes):
    rows, overtaken, hidden = sizes
    *_, shift, add, _, last = steps(table_of(*squeeze_terms(*sizes)), rows)
    assert (len(shift.dropped), len(add.dropped)) == (overtaken, hidden)
    assert last.active[0] == rows - 1


@every_version
def test_a_large_float_offset_hides_no_minimum(with_slopes, worst_case):
    for seed in range(10):
        plain, slope = random_table(40, seed)

        def entry(n, j, plain=plain):
            return 1e12 + plain(n, j)

        minima = row_minima(
            entry, slope if with_slopes else None, worst_case=worst_case
        )
        assert_minima(minima, entry, 40)


def test_rounding_alone_causes_no_rereading():
    counts = lookups_by_row(lambda n, j: 0.1 * n + 0.7 * j, None, 500)
    assert max(counts) <= 14


def test_lemma_5_cannot_know_a_slope_after_a_row_with_beta_0():
    """Two tables agree in rows 1 to 4, yet row 5 shows that their δ_3 differ."""
    one, other = (
        table_of([0] * 5, [0, -1, third, -4, -5], [1, 1, 1, 0, 1], [0] * 5).entry
        for third in (-2, -3)
    )
    assert printed_slope(one, 3) is None
    assert all(one(n, j) == other(n, j) for n in range(1, 5) for j in range(1, n + 1))
    assert [entry(5, 3) - entry(4, 3) for entry in (one, other)] == [-2, -3]
    for entry in (one, other):
        assert_minima(row_minima(entry), entry, 5)


def test_lemma_5_is_right_when_beta_is_positive():
    entry, _ = road_table([0, 2, 5, 9, 11], [1, 2, 3, 4, 5])
    assert [printed_slope(entry, j) for j in (3, 4)] == [-2.5, -4.5]


@given(st.integers(0, 40), st.integers(0, 999))
def test_smawk_on_monge_tables_of_any_rank(rows, seed):
    rng = np.random.default_rng(seed)
    density = rng.integers(0, 3, (rows, rows)) * rng.integers(0, 2, (rows, rows))
    table = rng.integers(0, 9, rows).cumsum() - density.cumsum(0).cumsum(1)

    def entry(n, j):
        assert 1 <= j <= n <= rows
        return table[n - 1, j - 1]

    assert_minima(smawk(entry, rows), entry, rows)
    assert smawk(entry, rows) == quadratic_minima(entry, rows)


def test_smawk_reads_a_linear_number_of_entries():
    for table in (burst_table(5000), random_table(5000, seed=0)):
        assert offline_lookups(smawk, table.entry, 5000) <= 10 * 5000


@given(tables())
def test_the_checker_accepts_the_property_in_integers_and_floats(drawn):
    (entry, slope), rows = drawn
    for table in (entry, lambda n, j: entry(n, j) / 7 + 0.1):
        assert online_monge_violation(table, rows) is None
        assert online_monge_violation(table, rows, slope) is None


@pytest.mark.parametrize("unit", [1, 0.1])
def test_the_checker_notices_one_changed_entry(unit):
    entry, _ = random_table(8, seed=3, ties=False)
    for spot in [(n, j) for n in range(1, 9) for j in range(1, n + 1)]:
        found = online_monge_violation(
            lambda n, j, spot=spot: unit * (4 * entry(n, j) + ((n, j) == spot)), 8
        )
        # These only alter β_3, or a slope that no other row bears witness to.
        free = [(1, 1), (2, 1), (2, 2), (7, 7), (8, 7), (8, 8)]
        assert (found is None) == (spot in free)


@pytest.mark.parametrize("unit", [1e-200, 1e200])
def test_the_checker_does_not_depend_on_the_unit(unit):
    assert online_monge_violation(lambda n, j: unit * (n - j) ** 2, 9) is None
    assert "Row 5" in online_monge_violation(lambda n, j: unit * (n - j) ** 3, 9)


def test_the_checker_names_the_fault():
    assert "Row 3 is not Monge" in online_monge_violation(lambda n, j: n * j, 5)
    found = online_monge_violation(lambda n, j: -n * j, 5, lambda j: -j * j)
    assert "Row 4" in found and "the slopes" in found
    assert "the slopes" in online_monge_violation(lambda n, j: -n * j, 5, lambda j: 0)
    with pytest.raises(SizeLimitError, match="rows"):
        online_monge_violation(lambda n, j: 0, 2001)


@pytest.mark.parametrize(
    ("entry", "slope", "message"),
    [
        ([[1]], None, "entry must be a function"),
        (max, [1, 2], "slope must be a function"),
        (lambda n, j: math.nan, None, r"entry\(1, 1\) must be finite"),
        (lambda n, j: math.inf, lambda j: -j, r"entry\(1, 1\) must be finite"),
        (max, lambda j: None, r"slope\(1\) must be a number"),
        (max, lambda j: j, r"slope\(2\) is 2, after 1"),
        (lambda n, j: -n * j if n < 4 else -100 * (j == 3), None, "row 4 fits no"),
    ],
)
def test_bad_tables(entry, slope, message):
    with pytest.raises(ValueError, match=message):
        list(islice(row_minima(entry, slope), 5))
