"""The pages of the book as they fill."""

from copy import copy
from dataclasses import replace
from typing import Self

from almanac.render.pdf.boxes import NATURAL_LEADING, Box, Page, Set, Space
from almanac.render.pdf.fragments import Fragment, Fragments

_BETWEEN_ITEMS = 16.0


class Pager:
    """Stacks boxes on pages. With `sides`, blank pages are added to reach a recto or a verso."""

    def __init__(self, fragments: Fragments, height: float, sides: bool) -> None:
        self.fragments = fragments
        self.height = height
        self.sides = sides
        self.pages: list[Page] = []
        self.head: Fragment | None = None
        """The running head of pages opened from now on."""
        self.fresh = True
        """Whether the page holds nothing yet, or only a chapter's title."""
        self.packing = False
        """Whether a table fills each page in turn, and does not share its rows evenly."""

    def packed_copy(self) -> Self:
        """A pager that goes on from here by packing, and leaves this one as it is."""
        other, last = copy(self), self.pages[-1]
        other.pages, other.packing = [*self.pages[:-1], replace(last, boxes=[*last.boxes])], True
        return other

    @property
    def room(self) -> float:
        """The height left for a new item."""
        return 0.0 if self.pages[-1].closed else self.left - _BETWEEN_ITEMS * (not self.fresh)

    @property
    def left(self) -> float:
        """The height left, with what is above at its natural spacing unless it is being packed."""
        return (
            self.tight_room if self.packing else self.height - self.pages[-1].used(NATURAL_LEADING)
        )

    @property
    def tight_room(self) -> float:
        """The height left if the page is set as tightly as it may be."""
        return self.height - self.pages[-1].used()

    @property
    def on_recto(self) -> bool:
        return len(self.pages) % 2 == 1

    def turn(self, recto: bool | None = None) -> None:
        """Go to an empty page, on the given side if it matters."""
        if self.pages and not self.pages[-1].boxes:
            self.pages.pop()
        if self.sides and recto is not None and self.on_recto == recto:
            self.pages.append(Page())
        self.pages.append(Page(self.head))
        self.fresh = True

    def start_item(self, height: float) -> None:
        """Leave a space above an item, or turn the page if it lacks this much room."""
        if height > self.room:
            self.turn()
        elif not self.fresh:
            self.add(Space(_BETWEEN_ITEMS))

    def add(self, *boxes: Box) -> None:
        self.pages[-1].boxes += boxes
        self.fresh = False

    def boxes(self, fragment: Fragment | None, target: str = "") -> list[Box]:
        return [Set(piece, target) for piece in self.fragments[fragment]] if fragment else []

    def measure(self, fragment: Fragment | None) -> float:
        return sum(piece.height for piece in self.fragments[fragment]) if fragment else 0.0

    def flow(self, fragment: Fragment | None) -> None:
        """Add a fragment's pieces, turning the page before each that does not fit."""
        for box in self.boxes(fragment):
            if box.height(0) > self.tight_room + 0.01:
                self.turn()
            self.add(box)
