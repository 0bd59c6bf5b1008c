"""The identity of an input file, as the manifest and the book record it."""

import hashlib
from dataclasses import dataclass
from functools import cache
from pathlib import Path

# A thread that hashes waits for the interpreter after each block, so the blocks are large.
_BLOCK_BYTES = 2**23


@dataclass(frozen=True)
class Provenance:
    """One input: what it is for, its file name, its version and its hash."""

    role: str
    file: str
    version: str
    sha256: str

    @classmethod
    def of(cls, role: str, path: Path, version: str = "") -> "Provenance":
        status = path.stat()
        return cls(role, path.name, version, _sha256(path, status.st_size, status.st_mtime_ns))


@cache
def _sha256(path: Path, size: int, modified_ns: int) -> str:
    """Hash a file once; its size and time stamp only key the cache."""
    digest = hashlib.sha256()
    with path.open("rb") as file:
        while block := file.read(_BLOCK_BYTES):
            digest.update(block)
    return digest.hexdigest()
