"""The colours of a file. Pages take theirs from the stylesheet, by the same names."""

from typing import NamedTuple

from explorer.figures.scene.styles import Style

# Dark ink in colour and in grey, then light ink likewise.
_COLOURS = {
    "ground": "FFFFFF FFFFFF 1F1E1B 1C1C1C",
    "ink": "1F1D1A 000000 F4F1EA FFFFFF",
    "muted": "6B665E 5E5E5E BBB5A9 B8B8B8",
    "faint": "B5B0A5 B0B0B0 7D786E 787878",
    "rule": "D9D5CC D6D6D6 504D46 4D4D4D",
    "p": "1F55CF 000000 8FB2FF FFFFFF",
    "q": "147D3C 000000 6BD690 FFFFFF",
    "ptint": "2F66E8 8E8E8E 6F9BFF A0A0A0",
    "qtint": "2DB75C 333333 2FAE5C D0D0D0",
    "pwash": "E9EFFD E8E8E8 222C42 3A3A3A",
    "qwash": "E6F6EB FFFFFF 1E3125 1C1C1C",
    "inktint": "6B665E 6E6E6E BBB5A9 B8B8B8",
    "inkwash": "F1EEE6 EDEDED 2D2B27 3A3A3A",
    "accent": "B8430F 000000 FFA070 FFFFFF",
    "accentwash": "FBEEE4 EDEDED 37281F 3A3A3A",
}
BACKGROUNDS = {"white": "FFFFFF", "black": "000000", "clear": ""}


class Ink(NamedTuple):
    is_grey: bool = False
    is_pale: bool = False
    background: str = "clear"

    @property
    def is_unseen(self) -> bool:
        return self.background == ("white" if self.is_pale else "black")

    def colour(self, name: str) -> str:
        """The named colour, as six hexadecimal digits."""
        if name == "ground" and BACKGROUNDS[self.background]:
            return BACKGROUNDS[self.background]
        dark, dark_grey, pale, pale_grey = _COLOURS[name].split()
        if self.is_pale:
            return pale_grey if self.is_grey else pale
        return dark_grey if self.is_grey else dark

    def fill(self, style: Style) -> str:
        """The solid colour that a tint comes to, since PostScript has no transparency."""
        under = self.fill(style.under) if style.under else self.colour("ground")
        pairs = zip(bytes.fromhex(under), bytes.fromhex(self.colour(style.fill)), strict=True)
        return bytes(round(low + (high - low) * style.opacity) for low, high in pairs).hex().upper()
