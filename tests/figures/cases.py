"""Figures of every kind, with each option in use somewhere."""

from random import Random

from tests import reference as ref

STORY = "/trace/recursive/0102/0112/01022304"
ALGORITHM = "/trace/reciprocal/0102/0112/011223042526"
EXCHANGE = "/trace/reciprocal/10203/10213/0021314254611"
LONG_SEQUENCE = ref.crowded(ref.word("0102"), ref.word("0112"), 500, Random(4))
LONG = f"/trace/reciprocal/0102/0112/{ref.text(LONG_SEQUENCE)}"
SPARSE_SEQUENCE = ref.word(
    "0,1,0,2,2,3,0,4,7,3,9,5,5,12,8,1,10,3,11,11,14,2,6,19,7,7,20,15,4,13,21,21,25,9,0,17,30,12,12,"
    "5,22,28,22,33,33,35,6,18,40,2,27,27,11,16,38,16,44,8,3,29"
)
SPARSE = f"/trace/recursive/0102/0112/{ref.text(SPARSE_SEQUENCE)}"

FIGURES = {
    "step": (STORY, "step=6"),
    "plain step": (STORY, "step=2&look=plain"),
    "grey step": (STORY, "step=8&colour=grey&width=9cm"),
    "copy step": (ALGORITHM, "step=3"),
    "strip": (STORY, "figure=strip"),
    "outer strip": ("/trace/recursive/1000/1110/002111110", "figure=strip&steps=outer&look=plain"),
    "iterative strip": ("/trace/iterative/1000/1110/0100011111110", "figure=strip&steps=1-3"),
    "tree": (STORY, "figure=tree"),
    "tree with paths": (STORY, "figure=tree&paths=1&colour=grey"),
    "reciprocal tree": (ALGORITHM, "figure=tree"),
    "tree of calls": (STORY, "figure=calls&step=7"),
    "folded tree of calls": (
        f"/trace/recursive/0102/0112/{ref.STEPS_1003}",
        "figure=calls&step=400",
    ),
    "bars": (STORY, "figure=bars"),
    "folded step": (SPARSE, "step=1&entries=active"),
    "matching": (STORY, "figure=matching"),
    "grey matching": (STORY, "figure=matching&step=6&colour=grey"),
    "fitted strip": (STORY, "figure=strip&page=column&steps=0,1,5-6&ink=light&background=black"),
    "flip": ("/trace/recursive/20212/21202/0003031323", "step=1"),
    "half-turn strip": ("/trace/recursive/30120/31230/000040230120", "figure=strip&page=article"),
    "exchange strip": (EXCHANGE, "figure=strip&page=article&steps=0-3"),
    "exchange tree": (EXCHANGE, "figure=tree"),
    "exchange tree of calls": (EXCHANGE, "figure=calls"),
    "exchange matching": (EXCHANGE, "figure=matching"),
    "copies": (ALGORITHM, "figure=copies"),
    "copies from the right": ("/trace/reciprocal/2110/2010/00003220101", "figure=copies"),
    "one entry": ("/trace/recursive/0102/0112/0", "step=1"),
    "one entry as a strip": ("/trace/reciprocal/0102/0112/0", "figure=strip"),
    "one entry as a tree": ("/trace/reciprocal/0102/0112/0", "figure=tree&paths=1"),
    "one entry as copies": ("/trace/reciprocal/0102/0112/0", "figure=copies"),
    "no occurrence": ("/trace/recursive/0102/0112/00000", "figure=strip&steps=ends"),
    "500 entries": (LONG, "step=40"),
    "500 entries in one line": (LONG, "step=40&wrap=500&colour=grey"),
    "500 entries as copies": (LONG, "figure=copies"),
}


def fetch(client, name, suffix, extra=""):
    path, query = FIGURES[name]
    response = client.get(f"{path}.{suffix}?{query}&{extra}")
    assert response.status_code == 200, response.text
    return response.data


def article(body, preamble=r"\usepackage{tikz}", kind="article"):
    return f"\\documentclass{{{kind}}}{preamble}\n\\begin{{document}}\n{body}\n\\end{{document}}\n"
