from math import log10

import pytest

from explorer.figures.drawings.atlas.charts import histogram
from explorer.figures.scene.shapes import Box, Lines


def test_a_histogram_is_logarithmic():
    counts = {1: 1, 3: 10, 5: 5000}
    shapes = histogram(counts, "steps", "").shapes
    low, middle, high = (
        Box.around(s.parts[0]).height for s in shapes if isinstance(s, Lines) and s.closed
    )
    assert low > 0
    assert (high - low) / (middle - low) == pytest.approx(log10(5000))
