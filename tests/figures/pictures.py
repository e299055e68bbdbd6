"""Comparing files as pictures."""

import io

import numpy as np
from PIL import Image, ImageFilter


def image(data):
    return Image.open(io.BytesIO(data))


def difference(first, second, blur):
    """The ink that differs after a blur of so many pixels, as a share of all the ink."""
    a, b = (
        255
        - np.asarray(
            each.convert("RGB").resize(first.size).filter(ImageFilter.GaussianBlur(blur)),
            dtype=np.float32,
        )
        for each in (first, second)
    )
    return np.abs(a - b).sum() / (a + b).sum()
