"""Reading pages and drawings as a person would."""

import re

from bs4 import BeautifulSoup


def words(element):
    return " ".join(element.get_text().split())


def points(path_data):
    """The points of a path, in columns and heights."""
    numbers = [float(number) / 20 for number in re.findall(r"-?[\d.]+", path_data)]
    return [(x, -y) for x, y in zip(numbers[::2], numbers[1::2], strict=True)]


def heights(path_data):
    return tuple(round(y) for _, y in points(path_data)[::2])


def svg(client, address):
    response = client.get(address)
    assert response.mimetype == "image/svg+xml"
    return BeautifulSoup(response.text, "html.parser")
