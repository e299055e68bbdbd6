"""What is worked out when publishing, and read in the browser."""

from pathlib import Path

FOLDER = Path("/wilf/prepared")


def read(name: str) -> bytes:
    return (FOLDER / name).read_bytes()
