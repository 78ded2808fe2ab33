"""Lets a figure wait for the next page while the steps after it fill the present one."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from reportgen.report.blocks.model import Block, Heading, Picture, StepRow, Table


@dataclass(frozen=True)
class Float:
    """A figure, the step or table before it, and those after which it could stand instead. Each goes by its anchor."""

    figure: str
    follows: str
    places: tuple[str, ...]


class Floats:
    def __init__(self, postponed: Mapping[str, str]) -> None:
        self._postponed = postponed  # by figure, the block that it is to follow
        self.movable: list[Float] = []
        self.measured: set[str] = set()  # the blocks whose places on the page decide a move

    def placed(self, blocks: Sequence[Block]) -> list[Block]:
        """Return the blocks with the postponed figures moved, and note where the other figures could go."""
        ordered = list(blocks)
        for index, block in enumerate(blocks):
            if not isinstance(block, Picture):
                continue
            places = _places_after(blocks[index + 1 :])
            # The room on a page is measured from the last step or table on it, so a sketch after prose stays.
            before = blocks[max(index - 2, 0) : index]
            follows = [each.anchor for each in before if isinstance(each, StepRow | Table)]
            if self._postponed.get(block.anchor) in places:
                ordered.remove(block)
                ordered.insert(ordered.index(places[self._postponed[block.anchor]]) + 1, block)
            elif places and follows:
                self.movable.append(Float(block.anchor, follows[-1], tuple(places)))
                self.measured.update(places, (getattr(each, "anchor", "") for each in before))
        return ordered


def _places_after(blocks: Sequence[Block]) -> dict[str, Block]:
    """Return the steps and tables up to the next figure, or to the end of the working."""
    places: dict[str, Block] = {}
    for block in blocks:
        if isinstance(block, Picture) or (isinstance(block, Heading) and not block.role.endswith("section")):
            break
        if isinstance(block, StepRow | Table) and block.anchor:
            places[block.anchor] = block
    return places
