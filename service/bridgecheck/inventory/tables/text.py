"""Finds a text file's encoding and reads it line by line, however large it is."""

import codecs
import re
from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice
from pathlib import Path
from typing import TextIO

from bridgecheck.inventory import limits
from bridgecheck.inventory.limits import MAX_LINE_CHARACTERS
from bridgecheck.inventory.refusal import refusal, too_many_records
from bridgecheck_rules.documents import encoding_of

LEGACY_ENCODING = "cp1252"
_BLOCK = 1 << 20
# Titles, headers and totals look like records. A file this near the limit is counted properly.
_OTHER_LINES = 1000
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19]")


def find_encoding(path: Path, stated: str | None) -> tuple[str, list[str]]:
    """Return the encoding, and a warning where it had to be assumed."""
    with path.open("rb") as file:
        start = file.read(4096)
    # The start of a file shows a byte-order mark or UTF-16, but cannot tell UTF-8 from a code page.
    marked = encoding_of(start)
    is_stray_zero = marked.endswith(("-le", "-be")) and start.count(0) < len(start) / 4
    if marked not in ("utf-8", LEGACY_ENCODING) and not is_stray_zero and not _is_binary(start, marked):
        return marked.removesuffix("-sig"), []
    if stated:
        try:
            # This also turns away the codecs that read escapes, which can yield half a character.
            b"+2AA-\\ud800 ".decode(stated, "replace").encode()
        except (LookupError, ValueError):
            raise refusal(f"{stated!r} is not a text encoding. Try utf-8, cp1252 or cp1250.") from None
        # Python cannot stream these without a mark that tells the byte order.
        name = codecs.lookup(stated).name
        return (f"{name}-le" if name in ("utf-16", "utf-32") else name), []
    if _is_binary(start, "latin-1"):
        raise refusal("The file is not text or an XLSX workbook. Export the inventory as CSV or XLSX.")
    return _utf8_or_legacy(path)


def _is_binary(start: bytes, encoding: str) -> bool:
    text = start.decode(encoding, "replace").rstrip("\x00")
    return len(_CONTROL.findall(text)) > 2 + len(text) / 50


def _utf8_or_legacy(path: Path) -> tuple[str, list[str]]:
    decoder = codecs.getincrementaldecoder("utf-8")("replace")
    good = bad = 0
    with path.open("rb") as file:
        while block := file.read(_BLOCK):
            text = decoder.decode(block)
            if not text.isascii():
                bad += (broken := text.count("\ufffd") - block.count("\ufffd".encode()))
                good += len(text) - len(text.encode("ascii", "ignore")) - broken
    bad += len(decoder.decode(b"", final=True))
    if bad <= 0:
        return "utf-8", []
    if good > bad:
        return "utf-8", [f"{bad:,} bytes are not valid UTF-8, and are shown as \ufffd."]
    return LEGACY_ENCODING, [
        "The file is not UTF-8, and was read as Windows-1252. If accented letters look wrong, "
        "state its encoding (--encoding, or `encoding` in a mapping file)."
    ]


def open_text(path: Path, encoding: str) -> TextIO:
    return path.open(encoding="utf-8-sig" if encoding == "utf-8" else encoding, errors="replace")


def refuse_too_many_lines(path: Path, encoding: str, is_record: Callable[[str], bool]) -> None:
    """Counting lines is many times quicker than splitting them."""
    most = limits.MAX_RECORDS + _OTHER_LINES
    with path.open("rb") as packed:
        if sum(block.count(b"\n") for block in iter(partial(packed.read, _BLOCK), b"")) <= most:
            return
    with open_text(path, encoding) as file:
        lines = iter(partial(file.readline, MAX_LINE_CHARACTERS), "")
        if next(islice(filter(is_record, lines), most, None), None):
            raise too_many_records()


def numbered_lines(path: Path, encoding: str) -> Iterator[tuple[int, str | None]]:
    """Yield each line without its ending, or None for one that is past the limit."""
    with open_text(path, encoding) as file:
        number = 0
        while line := file.readline(MAX_LINE_CHARACTERS + 1):
            number += 1
            if len(line) > MAX_LINE_CHARACTERS and line[-1] != "\n":
                while line and line[-1] != "\n":
                    line = file.readline(_BLOCK)
                yield number, None
            else:
                # Files joined end to end keep their marks, and DOS ends a file with Ctrl-Z.
                yield number, line.rstrip("\n\x1a\x00").lstrip("\ufeff")


TOO_LONG = f"The line is longer than {MAX_LINE_CHARACTERS:,} characters."
