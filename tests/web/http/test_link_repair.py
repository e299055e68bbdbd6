import pytest

from tests.figures.cases import STORY


@pytest.mark.parametrize(
    ("damaged", "mended"),
    [
        (f"{STORY}/", STORY),
        (f"{STORY}.", STORY),
        (f"{STORY}).", STORY),
        (f"{STORY}/?step=6", f"{STORY}?step=6"),
        (f"{STORY}?step=6.", f"{STORY}?step=6"),
        (f"{STORY}?Step=6&amp;embed=1", f"{STORY}?step=6&embed=1"),
        (f"{STORY}.SVG.?step=2", f"{STORY}.svg?step=2"),
        (STORY.upper(), STORY),
        (f"{STORY}%3Fstep%3D6", f"{STORY}?step=6"),
        ("/trace//recursive/0102/0112/01022304", STORY),
        ("/trace/recursive/0,1,0,2/0112/0%2C1%2C0%2C2%2C2%2C3%2C0%2C4?step=3", f"{STORY}?step=3"),
        ("/trace/recursive/0102/0112/0%252C1", "/trace/recursive/0102/0112/01"),
        (
            "/trace/recursive/100/110/0102030405(10)",
            "/trace/recursive/100/110/0,1,0,2,0,3,0,4,0,5,10",
        ),
        ("/Atlas/3/", "/atlas/3"),
        ("/pair/0,1,0,2/0112.json", "/pair/0102/0112.json"),
        ("/pattern/0,1,2.csv?n=4", "/pattern/012.csv?n=4"),
        ("/guide.", "/guide"),
        ("/results%23lemma-4", "/results#lemma-4"),
        ("/results%23lemma- 4.", "/results#lemma-4"),
        (f"{STORY}?step=6%23images", f"{STORY}?step=6#images"),
        (f"{STORY}? step=2", f"{STORY}?step=2"),
        (f"{STORY}?step= 2& view=matching", f"{STORY}?step=2&view=matching"),
        (f"{STORY}?step=6\\&view=matching", f"{STORY}?step=6&view=matching"),
        (f"{STORY}.pdf?ﬁgure=strip&steps=0, 5- 7", f"{STORY}.pdf?figure=strip&steps=0,5-7"),
        ("/trace/ recursive/0102/ 0112/01022304. svg", f"{STORY}.svg"),
        ("/? step=6.", "/?step=6"),
        (f"{STORY}?st-ep=6\\&{{}}view=steps", f"{STORY}?step=6&view=steps"),
        ("/?to%3D/atlas/3%26n%3D9", "/atlas/3?n=9"),
        ("/? to=/trace/recursive/ 0102/0112/01022304\\&step=6", f"{STORY}?step=6"),
    ],
)
def test_links_survive_mail_chat_and_typesetting(client, damaged, mended):
    response = client.get(damaged, follow_redirects=True)
    assert response.status_code == 200
    assert response.history[-1].location == mended


def test_an_ellipsis_in_a_link_is_not_taken_for_a_full_stop(html):
    assert "“...” after" in html(f"{STORY}...", 400).select_one("#refusal").text
