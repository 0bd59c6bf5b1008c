"""The year's eclipses of the Sun and of the Moon, and its transits."""

from almanac.book.volume import Chapter
from almanac.chapters.eclipses import lunar, solar, transits
from almanac.chapters.year import Year


def build(year: Year) -> Chapter:
    return Chapter("eclipses", [*solar.items(year), *lunar.items(year), *transits.items(year)])
