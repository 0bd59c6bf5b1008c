"""The data files of a volume."""

import shutil
import zipfile
from collections.abc import Iterable
from pathlib import Path

from almanac.book.languages import load_words
from almanac.book.table import Table
from almanac.book.volume import Curves, Diary, Volume
from almanac.edition import Edition
from almanac.errors import BuildError
from almanac.render.data import package
from almanac.render.data.csv_file import csv_lines
from almanac.render.data.geojson import geojson_bytes
from almanac.render.data.ical import calendar_bytes
from almanac.render.data.names import DESCRIPTOR, archive_name, file_name

# Unrounded digits hardly repeat: the default level takes four times as long to save a tenth.
_ZIP_LEVEL = 1
_UNIX, _READABLE_FILE = 3, 0o100644 << 16


def write_data(volume: Volume, edition: Edition, folder: Path) -> None:
    """Write `folder/data/`, and the same files as one zip beside it."""
    data = folder / "data"
    data.mkdir(parents=True, exist_ok=True)
    paths: list[Path] = []

    def written(name: str, parts: Iterable[bytes]) -> Path:
        if data / name in paths:
            raise BuildError(f"two items of the volume would be written to data/{name}")
        paths.append(data / name)
        with paths[-1].open("wb") as file:
            file.writelines(parts)
        return paths[-1]

    resources = []
    for table in volume.items(Table):
        path = written(file_name(table), map(str.encode, csv_lines(table)))
        resources.append(package.table_resource(table, path))
    for curves in volume.items(Curves):
        path = written(file_name(curves), [geojson_bytes(curves)])
        resources.append(package.curves_resource(path))
    for diary in volume.items(Diary):
        for language in edition.languages:
            content = calendar_bytes(diary, volume.year, edition, load_words(language))
            path = written(file_name(diary, language), [content])
            resources.append(package.diary_resource(language, path))
    written(DESCRIPTOR, [package.descriptor(volume.year, edition, resources).encode()])
    _zip(paths, folder / archive_name(volume.year))


def _zip(paths: Iterable[Path], archive: Path) -> None:
    """An entry opened by name bears a fixed date, and its mode is set here: no byte varies."""
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED, compresslevel=_ZIP_LEVEL) as bundle:
        for path in paths:
            with path.open("rb") as source, bundle.open(f"{archive.stem}/{path.name}", "w") as copy:
                shutil.copyfileobj(source, copy)
        for entry in bundle.infolist():
            entry.create_system, entry.external_attr = _UNIX, _READABLE_FILE
