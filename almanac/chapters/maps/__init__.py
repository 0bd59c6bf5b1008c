"""Base maps as figure shapes. Places are (n, 2) arrays of east longitude and latitude."""

from almanac.chapters.maps.base import draw_map
from almanac.chapters.maps.date_line import cut_at_date_line
from almanac.chapters.maps.frame import Frame, filled_area
from almanac.chapters.maps.lettering import along, city_marks, legend
from almanac.chapters.maps.views import View, globe, window, world

__all__ = [
    "Frame",
    "View",
    "along",
    "city_marks",
    "cut_at_date_line",
    "draw_map",
    "filled_area",
    "globe",
    "legend",
    "window",
    "world",
]
