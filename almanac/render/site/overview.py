"""A year's first page: its eclipses, calendar, phases and highlights."""

from calendar import Calendar
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from almanac.book.figure import Figure
from almanac.book.text import Phrase, Text
from almanac.book.volume import Diary
from almanac.render.site.dated import Dated, day_file, day_name, diary_events
from almanac.render.site.site import Link, Site

_PHASES = ("new", "first_quarter", "full", "last_quarter")


@dataclass(frozen=True)
class Eclipse:
    """Its day is that of greatest eclipse in TT, by which the book and the files name it."""

    day: date
    date: Phrase
    name: Phrase
    magnitude: Phrase
    icon: str
    href: str


@dataclass(frozen=True)
class Day:
    number: int
    href: str
    icon: str = ""
    name: Phrase | str = ""


def write_overview(site: Site) -> None:
    eclipses = sorted([*_eclipses(site, "solar"), *_eclipses(site, "lunar")], key=lambda e: e.day)
    phases, first = _phases(site), site.plan.pages[:1]
    marked: list[Dated | Eclipse] = [*phases, *eclipses]
    site.write_page(
        "index.html",
        "overview.html",
        Text("web.overview"),
        following=next((Link(page.file, page.lead.phrase("title")) for page in first), None),
        diaries=list(site.volume.items(Diary)),
        eclipses=eclipses,
        months=_months(site.volume.year, {own.day: own for own in marked}),
        phase_names=_PHASES,
        lunations=_lunations(phases),
        highlights=[event for event in diary_events(site.volume) if event.highlight],
    )


def _eclipses(site: Site, body: str) -> Iterator[Eclipse]:
    table = site.printed(f"{body}-eclipses")
    if table is None:
        return
    for row, (iso, kind) in enumerate(zip(table["date"], table["kind"], strict=True)):
        key = {"solar": "magnitude", "lunar": "umbral_magnitude"}[body]
        key = "penumbral_magnitude" if kind == "penumbral" else key
        wording = "penumbral_magnitude" if kind == "penumbral" else "magnitude"
        figures = (f.id for f in site.volume.items(Figure))
        own = [name for name in figures if name.startswith(f"{body}-eclipse-{iso}")]
        day = date.fromisoformat(iso)
        yield Eclipse(
            day,
            day_name(day),
            Text(f"web.home.{body}_eclipse.{kind}"),
            Text(f"web.home.{wording}", value=table.quoted(key, row)),
            f"{body} {kind}",
            site.plan.href(own[0]) if own else site.plan.href(table.id, row),
        )


def _phases(site: Site) -> list[Dated]:
    """In UT1, as the book prints them."""
    if (table := site.tables.get("moon-phases")) is None:
        return []
    return [
        Dated.at(jd, site.volume.year, Text(f"web.phase.{phase}"), phase)
        for jd, phase in zip(table["jd_ut1"].tolist(), table["phase"].tolist(), strict=True)
    ]


def _lunations(phases: list[Dated]) -> list[list[Dated | None]]:
    """Rows that run from new Moon to last quarter."""
    rows: list[list[Dated | None]] = []
    for phase in phases:
        if not rows or phase.icon == _PHASES[0]:
            rows.append([None] * len(_PHASES))
        rows[-1][_PHASES.index(phase.icon)] = phase
    return rows


def _months(year: int, marks: dict[date, Dated | Eclipse]) -> list[list[list[Day | None]]]:
    def cell(day: date) -> Day:
        mark = marks.get(day)
        return Day(day.day, day_file(day), *((mark.icon, mark.name) if mark else ()))

    return [
        [
            [cell(day) if day.month == month else None for day in week]
            for week in Calendar().monthdatescalendar(year, month)
        ]
        for month in range(1, 13)
    ]
