import re

from explorer import maths
from explorer.figures import draw

SHORT = maths.trace("recursive", "0102", "0112", "01022304")


def test_a_legend_explains_just_the_marks_that_are_there():
    assert "dashed arc" in draw(SHORT, step=1).legend
    assert not re.search("dashed arc|blue", draw(SHORT, step=3).legend)
    assert not re.search("ringed|boxed|diagonal", draw(SHORT, step=1, look="plain").legend)
    assert "$q$ are hatched" in draw(SHORT, step=1, colour="grey").legend
    assert draw(SHORT, step=1).alt_text.endswith(
        "01122304, which has p = 0102 nowhere, and q = 0112 at 1 and 3."
    )
