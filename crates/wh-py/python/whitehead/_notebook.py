"""How words are shown in a notebook, which freezes on megabytes of LaTeX. `str` and `repr` are always whole."""

from __future__ import annotations

import re
from typing import Any

MOST_SYLLABLES = 200
"""A notebook shows this many syllables of a word, or of all the images of a map."""
_MOST_CHARACTERS = 5000


def print_briefly(value: object, printer: Any) -> None:
    """Give IPython the value's `repr`, or the start of it."""
    text = repr(value)
    rest = len(text) - _MOST_CHARACTERS
    printer.text(text if rest <= 0 else f"{text[:_MOST_CHARACTERS]}… ({rest:,} more characters)")


def picture_of(value: Any) -> str | None:
    """The value's `svg`, or None if it cannot be drawn. A notebook then shows its text."""
    try:
        svg: str = value.svg
    except ValueError:
        return None
    return svg


def latex_product(syllables: list[tuple[str, int]]) -> str:
    names = {name: latex_name(name) for name in {name for name, _ in syllables}}
    return " ".join(names[name] + ("" if power == 1 else f"^{{{power}}}") for name, power in syllables) or "1"


def latex_name(name: str) -> str:
    """A generator's name, which is letters, digits and a little punctuation, as LaTeX."""
    indexed = re.fullmatch(r"(\\?[^\W\d_]+)[_.]?\{?(\d+)?\}?", name)
    if indexed is None:
        return "\\mathit{" + re.sub(r"[^\w.\[\]']", "", name).replace("_", "\\_") + "}"
    stem, index = indexed.groups()
    if len(stem) > 1 and not stem.startswith("\\"):
        stem = f"\\mathit{{{stem}}}"
    return stem if index is None else f"{stem}_{{{index}}}"
