"""A worked example: a reader's arithmetic on the printed digits, ending beside the true value."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from almanac.book.formats import Format, Shown
from almanac.book.table import Table
from almanac.book.text import Phrase, Text
from almanac.errors import BuildError

# Where a value is printed: the table, the row and perhaps the column.
Source = tuple[str, int] | tuple[str, int, str]


@dataclass(frozen=True)
class Step:
    """A line of the working."""

    label: Phrase
    shown: Shown
    source: Source | None = None


@dataclass(frozen=True)
class Closure:
    """A result, the rigorous value, and how far apart the book promises that they may be."""

    label: Phrase
    worked: Shown
    rigorous: Shown
    allowed: Shown


class Example:
    """Worded under `examples.<id>`: `title`, `task`, and a phrase for each step's label."""

    def __init__(self, id: str, **params: object) -> None:
        self.id = id
        self.params = params
        self.steps: list[Step] = []
        self.closures: list[Closure] = []

    def phrase(self, part: str, **params: object) -> Text:
        return Text(f"examples.{self.id}.{part}", **{**self.params, **params})

    def read(
        self,
        label: str | Text,
        table: Table,
        column: str,
        row: int,
        source: Source | None = None,
        **params: Any,
    ) -> float:
        """Look a value up, citing its page. Returns the printed digits, in the column's unit.

        `source` is for a value that is printed under another table.
        """
        source = source or (table.id, int(row), table.column(column).name)
        value = table.printed(column)[row]
        self.step(label, value, table.format(column), source, **params)
        return float(value)

    def step(
        self,
        label: str | Text,
        value: float,
        format: Format,
        source: Source | None = None,
        **params: Any,
    ) -> float:
        """Write a value down. Returns the digits shown, so that a reader can follow exactly.

        The label is one of the example's own phrases, or a `Text` that examples share.
        """
        phrase = self.phrase(label, **params) if isinstance(label, str) else label
        self.steps.append(Step(phrase, Shown(float(value), format), source))
        return float(format.rounded([value])[0])

    def close(
        self,
        label: str,
        values: Sequence[float],
        format: Format,
        allowed: Shown,
        turn: float | None = None,
    ) -> None:
        """End with the worked and the rigorous value; the build fails if they are too far apart.

        `allowed` holds the stated error in the values' unit, with a format that shows it well.
        """
        worked, rigorous = map(float, values)
        error = worked - rigorous
        if turn is not None:
            error = (error + turn / 2) % turn - turn / 2
        if not abs(error) <= allowed.value:
            raise BuildError(
                f"the worked example {self.id} misses its rigorous {label} by {abs(error):.3g}; "
                f"the book promises {allowed.value:.3g}"
            )
        self.closures.append(
            Closure(self.phrase(label), Shown(worked, format), Shown(rigorous, format), allowed)
        )
