"""A link goes from Share into LaTeX, comes out of the PDF, and opens."""

import re
import subprocess

import pytest
from playwright.sync_api import expect

from tests.browser.explorer_page import ExplorerPage
from tests.browser.published_site import fetched
from tests.browser.test_exporting import choose
from tests.figures.cases import STORY
from tests.published.hosting import hosted

PAPER = r"""\pdfobjcompresslevel=0
\documentclass{article}\usepackage[textwidth=45mm]{geometry}\usepackage{hyperref}
\pagestyle{empty}\begin{document}\listoffigures\thispagestyle{empty}
See\footnote{Start LINK Stop} and\footnote{Start FILE Stop}
\begin{figure}[b]\caption{Start LINK Stop}\end{figure}\end{document}"""


def from_share(visitor):
    """The link to the page as LaTeX, and the address of a strip of some steps."""
    dialog = visitor.share()
    dialog.get_by_role("button", name="As LaTeX").click()
    expect(dialog).to_contain_text("The link is copied")
    link = visitor.clipboard()
    choose(dialog, "Steps side by side", steps="0, 1,5-7", format="LaTeX")
    dialog.get_by_role("button", name="Copy address").click()
    expect(dialog).to_contain_text("Copied the file’s address")
    return link, visitor.clipboard()


def through_a_pdf(pdflatex, folder, link, file):
    """Each link as a reader gets it by copying its text, and by clicking it."""
    document, _ = pdflatex(PAPER.replace("LINK", link).replace("FILE", rf"\url{{{file}}}"))
    text = " ".join(page.get_textpage().get_text_range() for page in document)
    copied = [" ".join(each.split()) for each in re.findall(r"Start(.*?)Stop", text, re.DOTALL)]
    assert any(" " in each for each in copied), "no link was broken over lines"
    clicked = re.findall(rb"/URI\((.*?)\)", (folder / "figure.pdf").read_bytes())
    return {*copied, *(each.decode().replace("\\176", "~") for each in clicked)}


def follow_shares_links(visitor, base, pdflatex, folder):
    """Each must open after a paper. Returns the file's address as Share gave it."""
    page = visitor.page
    page.goto(f"{base}/?to={STORY}&step=6&view=matching")
    visitor.shows(6)
    link, file = from_share(visitor)
    assert "%" not in link + file
    found = through_a_pdf(pdflatex, folder, link, file)
    assert len(found) >= 4
    for each in found:
        # A break before our own part of the address is for the reader to mend.
        address = base + re.split(r"(?=/ ?(?:trace|\?))", each, maxsplit=1)[1]
        if "tex" in address:
            figure = fetched(page, address)[1].decode()
            assert re.findall(r"% step (\d+)", figure) == ["0", "1", "5", "6", "7"]
        else:
            page.goto(address)
            visitor.shows(6)
            expect(page).to_have_url(f"{base}{STORY}?step=6&view=matching")
    return file


def test_a_servers_links_open_after_a_paper(explorer, site, pdflatex, tmp_path):
    follow_shares_links(explorer, site, pdflatex, tmp_path)


def test_a_folders_links_open_after_a_paper(published, page, pdflatex, tmp_path):
    visitor = ExplorerPage(page)
    with hosted(published) as host:
        for has_404 in (True, False):
            host.has_404 = has_404
            file = follow_shares_links(visitor, host.site, pdflatex, tmp_path)
            assert ("?to=" in file) != has_404


@pytest.mark.parametrize("ending", ["%23lemma-4", "#lemma4", "#Lemma- 4.", "\\#lemma-4"])
def test_a_damaged_anchor_finds_its_lemma(explorer, site, ending):
    explorer.open(f"{site}/results{ending}")
    expect(explorer.page).to_have_url(f"{site}/results#lemma-4")
    expect(explorer.page.locator("#lemma-4")).to_be_in_viewport()


@pytest.mark.slow
@pytest.mark.parametrize("style", ["plain", "amsplain", "alpha", "siam"])
def test_each_style_of_bibliography_prints_our_addresses(html, pdflatex, tmp_path, style):
    entries = "\n".join(each.text for each in html("/results").select(".citation pre"))
    (tmp_path / "ours.bib").write_text(entries, encoding="ascii")
    paper = (
        r"\documentclass{article}\usepackage{url}\begin{document}\nocite{*}"
        rf"\bibliographystyle{{{style}}}\bibliography{{ours}}x\end{{document}}"
    )
    pdflatex(paper)[0].close()
    subprocess.run(["bibtex", "figure"], cwd=tmp_path, check=True, capture_output=True)
    printed = "".join(pdflatex(paper)[0][0].get_textpage().get_text_range().split())
    for address in ("/results", "arxiv.org/abs/2410.22432", "arxiv.org/abs/1904.02694"):
        assert address in printed
