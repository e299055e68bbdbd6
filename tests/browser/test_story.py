"""A newcomer enters 01022304, steps through it, and sends a link to step 6."""

import pytest
from playwright.sync_api import expect

from tests.figures.cases import STORY
from tests.maths.bijections.test_examples import PAPER_TRACES

STEPS = [line[3] for line in PAPER_TRACES[6][1:]]


def step_through(explorer):
    explorer.open("/trace/recursive/0102/0112/010223")
    explorer.enter("01022304")
    expect(explorer.heading).to_have_text("01022304 ↦ 01120324")
    for number, sequence in enumerate(STEPS, 1):
        explorer.control("Next step").click()
        explorer.shows(number, sequence)
    explorer.control("Step 6").click()
    explorer.shows(6, STEPS[5])


def test_the_story(explorer, site):
    step_through(explorer)
    explorer.freeze_time()
    explorer.page.get_by_role("button", name="Copy link").click()
    expect(explorer.page.get_by_role("button", name="Copied")).to_be_visible()
    link = explorer.clipboard()
    explorer.page.clock.resume()
    assert link == f"{site}{STORY}?step=6"
    explorer.open("/guide")
    explorer.open(link)
    explorer.shows(6, STEPS[5])


@pytest.mark.browser_context_args(java_script_enabled=False)
def test_the_story_without_javascript(explorer, site):
    step_through(explorer)
    assert explorer.page.url == f"{site}{STORY}?step=6"
    expect(explorer.control("Play")).to_be_hidden()
    explorer.control("Step").fill("9")
    explorer.page.get_by_role("button", name="Show").click()
    explorer.shows(9, STEPS[8])
