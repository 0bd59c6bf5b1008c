"""What the chapter's tables share in making their columns."""

from typing import Any

from almanac.book.formats import Decimal, Format
from almanac.book.table import Column

MAGNITUDE = Decimal(1)


def column(key: str, values: Any, format: Format | None = None, **options: Any) -> Column:
    """A column that is worded once for the whole chapter, under `columns.small_body_<name>`."""
    return Column(key, values, format, words=f"small_body_{options.get('name', key)}", **options)
