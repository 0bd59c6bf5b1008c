"""Curves on the Earth as GeoJSON (RFC 7946)."""

from typing import Any

import numpy as np
import orjson

from almanac.book.languages import load_words
from almanac.book.volume import Curves
from almanac.errors import BuildError

_DECIMALS = 6  # of a degree: 0.1 m


def geojson_bytes(curves: Curves) -> bytes:
    if not all(np.isfinite(part).all() for curve in curves.curves for part in curve.parts):
        raise BuildError(f"a point of {curves.id} is not a number")
    features = [
        {
            "type": "Feature",
            "properties": {key: _plain(value) for key, value in curve.properties.items()},
            "geometry": {"type": "LineString", "coordinates": part.round(_DECIMALS).tolist()},
        }
        for curve in curves.curves
        for part in curve.parts
        if len(part) > 1
    ]
    collection = {"type": "FeatureCollection", "features": features}
    return orjson.dumps(collection, option=orjson.OPT_APPEND_NEWLINE)


def _plain(value: Any) -> Any:
    if hasattr(value, "markup"):
        return load_words("en").plain(value)
    value = value.item() if isinstance(value, np.generic) else value
    return None if value != value else value
