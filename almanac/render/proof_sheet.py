"""Writes `proof/tables.json`: what a proof-reader must know of the tables but their values."""

import csv
import io
import json
from collections import defaultdict
from pathlib import Path
from typing import Any

from almanac.book.formats import DITTO, Label
from almanac.book.languages import load_words
from almanac.book.table import Column, Table
from almanac.book.text import Words
from almanac.book.volume import Volume
from almanac.edition import Edition
from almanac.render.data.csv_file import csv_lines


def write_proof_sheet(volume: Volume, edition: Edition, folder: Path) -> None:
    languages = [load_words(code) for code in edition.languages]
    sheet = {
        "calendar": {words.language: _calendar(words) for words in languages},
        "tables": {table.id: _table(table, languages) for table in volume.items(Table)},
    }
    (folder / "proof").mkdir(exist_ok=True)
    text = json.dumps(sheet, ensure_ascii=False, separators=(",", ":"))
    (folder / "proof" / "tables.json").write_bytes(text.encode())


def _calendar(words: Words) -> dict[str, list[str]]:
    forms = ("short", "name", "in_date")
    months = {form: [words.raw(f"month.{form}.{n}") for n in range(1, 13)] for form in forms}
    return months | {"weekday": [words.raw(f"weekday.short.{n}") for n in range(1, 8)]}


def _table(table: Table, languages: list[Words]) -> dict[str, Any]:
    return {
        "printed": table.layout is not None,
        "argument": table.argument,
        "sections": [[int(s.start), int(s.stop)] for s in table.sections],
        "headings": {
            words.language: [" ".join(map(words.plain, s.heading)) for s in table.sections]
            for words in languages
        },
        "columns": {column.name: _column(column, languages) for column in table.columns},
    }


def _column(column: Column, languages: list[Words]) -> dict[str, Any]:
    described: dict[str, Any] = {
        "key": column.key,
        "format": column.format.spec() if column.format else None,
        "stub": column.stub,
        "smooth": column.smooth and column.values.dtype.kind == "f",
    }
    if isinstance(column.format, Label):
        _, *rows = csv.reader(io.StringIO("".join(csv_lines(Table("", [column]))), newline=""))
        stored = [row[0] for row in rows]
        described["wording"] = {}
        for words in languages:
            wording = defaultdict(set)
            for value, cell in zip(stored, column.cells(words), strict=True):
                wording[value].add(cell.replace(DITTO, ""))
            described["wording"][words.language] = {k: sorted(v) for k, v in wording.items()}
    return described
