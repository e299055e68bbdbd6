"""Reading a method's name."""

from explorer.maths.bijections.methods import METHODS
from explorer.maths.errors import InputError
from explorer.maths.words.notation import listed


def as_method(name: str) -> str:
    method = str(name).strip().lower()
    if method not in METHODS:
        raise InputError(f"There is no method “{str(name)[:40]}”. Choose {listed(METHODS, 'or')}.")
    return method
