"""One table for several bodies, each under its own heading."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from almanac.astro.bodies import Body
from almanac.book.date_formats import Date
from almanac.book.formats import Decimal
from almanac.book.table import Column, Rows, Table, stacked
from almanac.book.text import Text


def dated(jd_tt: NDArray) -> list[Column]:
    """Long steps reach well into the neighbouring years, so the date names its year."""
    return [
        Column("jd_tt", jd_tt, Date(show_year=True), name="date", words="full_date", stub=True),
        Column("jd_tt", jd_tt, Decimal(1)),
    ]


def by_body(
    id: str,
    parts: Mapping[Body, Sequence[Column]],
    layout: Rows | None,
    headings: Mapping[Body, Text] | None = None,
) -> Table:
    """The bodies' columns, which must be alike, one under another."""
    lengths = [len(columns[0].values) for columns in parts.values()]
    columns = [Column("body", np.repeat([body.value for body in parts], lengths))]
    for alike in zip(*parts.values(), strict=True):
        columns.append(replace(alike[0], values=np.concatenate([c.values for c in alike])))
    sections = stacked(
        (length, headings[body] if headings else Text(f"body.{body}"))
        for length, body in zip(lengths, parts, strict=True)
    )
    return Table(id, columns, layout=layout, sections=sections, time_scale="TT", argument="jd_tt")
