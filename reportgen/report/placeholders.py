"""Marks the boxes that a page holds for what is painted straight into its PDF.

A box's red, in millionths, is the index of what it stands for. No design has this green and blue.
"""

import re

_COLOR = re.compile(rb"([\d.]+) 0\.123457 0\.765431 rg")


def placeholder_style(index: int) -> str:
    """Return the CSS that marks a box as the place of this item."""
    return f"background-color:rgb({index / 10_000:.4f}% 12.3457% 76.5431%)!important"


def placeholder_index(operator: bytes) -> int | None:
    """Return the index that a PDF's color operator stands for, if any."""
    color = _COLOR.fullmatch(operator)
    return round(float(color[1]) * 1_000_000) if color else None
