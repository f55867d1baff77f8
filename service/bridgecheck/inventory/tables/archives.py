"""Unpacks a gzip file or a ZIP archive, up to a stated size, into one file."""

import gzip
import re
import zipfile
import zlib
from pathlib import Path, PurePosixPath
from typing import IO
from uuid import uuid4

from bridgecheck.inventory import limits
from bridgecheck.inventory.formats import built_in
from bridgecheck.inventory.refusal import refusal
from bridgecheck_rules.errors import InputError, shown

GZIP, ZIP = b"\x1f\x8b", b"PK\x03\x04"
_TABLES = ("", ".txt", ".csv", ".tsv", ".dat", ".json", ".jsonl", ".ndjson", ".geojson", ".xlsx")
_NOT_DATA = re.compile(r"(^|/)(__MACOSX/|\.|read_?me|licen[cs]e)", re.IGNORECASE).search
_BLOCK = 1 << 20


def unpacked(path: Path, start: bytes, scratch: Path) -> tuple[Path, str]:
    """The file to read, and where it came from. A workbook, or a file that is not packed, is itself."""
    target = scratch / uuid4().hex
    try:
        if start.startswith(GZIP):
            with gzip.open(path) as packed, target.open("wb") as whole:
                _copy(packed, whole)
            return target, "from gzip"
        if start == ZIP:
            with zipfile.ZipFile(path) as archive:
                if "[Content_Types].xml" not in archive.namelist():
                    return target, _join(archive, _members(archive), target)
    except InputError:
        raise
    except (
        gzip.BadGzipFile,
        zipfile.BadZipFile,
        zlib.error,
        EOFError,
        NotImplementedError,
        ValueError,
    ) as error:
        raise refusal(f"The archive or workbook is damaged ({error}). Download or save it again.") from error
    except OSError as error:
        raise refusal(f"The archive cannot be unpacked: {error.strerror}.") from error
    return path, ""


def _members(archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    names = archive.namelist()
    if len(names) > limits.MAX_FILES_IN_ARCHIVE:
        raise refusal(f"The archive holds more than {limits.MAX_FILES_IN_ARCHIVE} files. Split it.")
    members = [
        one
        for one in sorted(archive.infolist(), key=lambda one: one.filename)
        if one.file_size
        and PurePosixPath(one.filename).suffix.lower() in _TABLES
        and not _NOT_DATA(one.filename)
    ]
    if not members or "mimetype" in names:
        raise refusal(
            "The ZIP archive holds no CSV, text or JSON file and no XLSX workbook. "
            "Export the inventory, or a shapefile's table, as CSV or GeoJSON."
        )
    for one in members:
        # Python unpacks the other methods without a bound on memory.
        if one.flag_bits & 1 or one.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise refusal(f"{shown(one.filename)} has a password or unusual compression. Unpack it first.")
    _check_size(sum(one.file_size for one in members))
    return members


def _join(archive: zipfile.ZipFile, members: list[zipfile.ZipInfo], target: Path) -> str:
    """FHWA publishes a year as one file for each state, all of one layout."""
    names = [shown(one.filename) for one in members]
    layouts = [_layout(archive, one) for one in members]
    for name, layout in zip(names[1:], layouts[1:], strict=True):
        if layout is None or layout != layouts[0]:
            raise refusal(f"The archive's files {names[0]} and {name} are not one table. Give one of them.")
    with target.open("wb") as whole:
        ended = True
        for member in members:
            whole.write(b"" if ended else b"\n")
            with archive.open(member) as packed:
                ended = _copy(packed, whole)
    return (
        f"from {names[0]} in a ZIP archive"
        if len(names) == 1
        else f"from {len(names)} files in a ZIP archive"
    )


def _layout(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> str | None:
    """A text file's header, which those that can be joined have in common."""
    with archive.open(member) as packed:
        line = packed.readline(limits.MAX_LINE_CHARACTERS).decode("utf-8-sig", "replace").rstrip("\r\n")
    if re.match(str(built_in("nbi").fixed_width), line):
        return "fixed width"
    return None if "\x00" in line or line.lstrip().startswith(("[", "{")) else line


def _copy(packed: IO[bytes] | gzip.GzipFile, whole: IO[bytes]) -> bool:
    """Returns whether the last line has its ending."""
    ended = True
    while block := packed.read(_BLOCK):
        _check_size(whole.tell() + len(block))
        whole.write(block)
        ended = block.endswith(b"\n")
    return ended


def _check_size(size: int) -> None:
    if size > limits.MAX_FILE_BYTES:
        raise refusal(
            f"The file unpacks to more than {limits.MAX_FILE_BYTES // limits.MEGABYTE:,} MB. Split it."
        )
