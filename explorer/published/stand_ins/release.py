"""Which release this is, as it was when the site was published."""

from functools import cache

from explorer.published import prepared


@cache
def version() -> str:
    return prepared.read("version").decode()


def package_version() -> str:
    return prepared.read("package-version").decode()
