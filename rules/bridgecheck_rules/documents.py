"""YAML and JSON, in any usual encoding, read into plain data within stated limits."""

import codecs
import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from numbers import Integral, Real
from typing import Any, NoReturn

import yaml

from bridgecheck_rules.errors import InputError, Problem, dotted, shown

MAX_BYTES = 1_000_000
MAX_DEPTH = 16
MAX_ALIASES = 200
MAX_VALUES = 50_000

Location = tuple[str | int, ...]

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# YAML 1.2's rules. PyYAML's own are 1.1's, under which 60:40 is 3640 and 1e9 is text.
_WORDS: dict[str, object] = {"": None, "~": None, "null": None, "true": True, "false": False}
_INTEGER = re.compile(r"[-+]?(0|[1-9]\d{0,30})")
_FLOAT = re.compile(r"[-+]?(\d+\.\d*|\.\d+|\d+(?=[eE]))([eE][-+]?\d+)?")
_TOO_DEEP = f"nested deeper than the limit of {MAX_DEPTH} levels. Flatten it."
# UTF-8 for a Latin letter, in a file that is not all UTF-8; or a run of bytes from another script.
_NOT_WESTERN = re.compile(rb"[\xc2\xc3][\x80-\xbf]|[\x80-\xff]{4}")
_TEXT_KEYS = ("id", "name", "version", "edition", "ref")
# As in `Bridge #12` or `Bridge #A-12`. A comment has a space after its sign, or starts with a word.
_NUMBER_SIGN = re.compile(r" (#[A-Z-]{0,3}\d.*)")
_LINE_BREAK = re.compile("\r\n|[\r\n\x85\u2028\u2029]")
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@dataclass
class Document:
    data: Any = None
    lines: dict[Location, int] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    # Valid YAML that very likely does not say what was meant.
    doubts: list[Problem] = field(default_factory=list)
    anchor_lines: list[int] = field(default_factory=list)
    # For each list, the items that have only a comma between them and a digit, as in `[14,9 m]`.
    tight_commas: dict[Location, list[int]] = field(default_factory=dict)

    def line(self, location: Location) -> int:
        """The line of the nearest thing that exists at or above this location."""
        while location and location not in self.lines:
            location = location[:-1]
        return self.lines.get(location, 1)


def _refuse(path: str, message: str) -> NoReturn:
    raise InputError([Problem(path, message)])


def encoding_of(raw: bytes) -> str:
    """From the byte-order mark or the pattern of zero bytes; else UTF-8, or failing that Windows-1252."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if raw.startswith(mark):
            return encoding
    if 0 in raw[:2]:
        return json.detect_encoding(raw)
    try:
        codecs.getincrementaldecoder("utf-8")().decode(raw)
    except UnicodeDecodeError:
        return "cp1252"
    return "utf-8"


def decode(raw: bytes) -> str:
    # With a line after it, a character cut short at the end is not excused as the start of a longer file.
    encoding = encoding_of(raw + b"\n")
    if encoding == "cp1252" and (doubtful := _NOT_WESTERN.search(raw)):
        line = raw.count(b"\n", 0, doubtful.start()) + 1
        _refuse(f"line {line}", "the text is neither plain UTF-8 nor Windows-1252. Save the file as UTF-8.")
    try:
        return raw.decode(encoding).lstrip("\ufeff")
    except UnicodeDecodeError as error:
        _refuse("", f"byte {error.start} is not {encoding} text. Save the file as UTF-8.")


def read_document(raw: bytes) -> Document:
    if len(raw) > MAX_BYTES:
        _refuse("", f"the file is larger than the limit of {MAX_BYTES:,} bytes. Send one bridge a file.")
    text = decode(raw).rstrip("\x1a")
    if not text.lstrip().startswith("{"):
        return read_yaml(text)
    try:
        return read_data(json.loads(text, object_pairs_hook=_Pairs, parse_int=_plain_scalar))
    except RecursionError:
        _refuse("", _TOO_DEEP)
    except json.JSONDecodeError as error:
        try:
            return read_yaml(text)
        except InputError:
            _refuse(f"line {error.lineno}", f"not valid JSON at column {error.colno}: {error.msg}.")


class _Pairs(list[tuple[str, Any]]):
    """A JSON object with its repeated keys still in it."""


class _Builder:
    """Builds plain data, counting every value as often as aliases repeat it."""

    def __init__(self) -> None:
        self.document = Document()
        self.values = 0

    def admit(self, location: Location) -> None:
        self.values += 1
        if len(location) > MAX_DEPTH:
            _refuse(dotted(location[:4]), _TOO_DEEP)
        if self.values > MAX_VALUES:
            _refuse("", f"more than the limit of {MAX_VALUES:,} values, counting each alias in full.")

    def put(self, mapping: dict[str, Any], location: Location, key: str, value: object) -> None:
        if key in mapping:
            line = self.document.lines.get((*location, key))
            again = f" (again on line {line})" if line else ""
            self.document.problems.append(Problem(dotted((*location, key)), f"given twice{again}. Keep one."))
        mapping[key] = value

    def copy(self, data: object, location: Location) -> Any:
        self.admit(location)
        if data is None or type(data) in (str, float, int, bool):
            return data
        if isinstance(data, _Pairs | Mapping):
            mapping: dict[str, Any] = {}
            for key, value in data.items() if isinstance(data, Mapping) else data:
                self.put(mapping, location, str(key), self.copy(value, (*location, str(key))))
            return mapping
        if isinstance(data, list | tuple):
            return [self.copy(item, (*location, index)) for index, item in enumerate(data)]
        # From Python: a NumPy number, or a Pint quantity, which prints as one.
        return (
            int(data) if isinstance(data, Integral) else float(data) if isinstance(data, Real) else str(data)
        )


def read_data(data: object) -> Document:
    """A private copy of data that is already parsed, held to the same limits."""
    builder = _Builder()
    builder.document.data = builder.copy(data, ())
    return builder.document


def _plain_scalar(text: str) -> object:
    if text[:1].isalpha() or text in _WORDS:
        return _WORDS.get(text.lower(), text)
    if _INTEGER.fullmatch(text):
        return int(text)
    return float(text) if _FLOAT.fullmatch(text) else text


def _is_plain(event: Any) -> bool:
    return isinstance(event, yaml.ScalarEvent) and not event.style


def _is_tight(before: Any, after: Any) -> bool:
    """Whether YAML parted these two at a comma between digits."""
    return (
        _is_plain(before)
        and _is_plain(after)
        and (after.start_mark.line, after.start_mark.column)
        == (before.end_mark.line, before.end_mark.column + 1)
        and before.value[-1:].isdigit()
        and after.value[:1].isdigit()
    )


class _YamlBuilder(_Builder):
    """Works from parser events, so that a limit stops it before anything large is built."""

    def __init__(self, text: str) -> None:
        super().__init__()
        self.events: Iterator[Any] = iter(_LOADER(text).get_event, None)
        # Only a text that has such a sign is searched for it value by value.
        self.text_lines = _LINE_BREAK.split(text) if _NUMBER_SIGN.search(text) else []
        self.anchors: dict[str, object] = {}
        self.aliases = 0

    def node(self, event: Any, location: Location) -> Any:
        self.admit(location)
        line = event.start_mark.line + 1
        self.document.lines.setdefault(location, line)
        if event.anchor or location[-1:] == ("<<",):
            self.document.anchor_lines.append(line)
        if isinstance(event, yaml.AliasEvent):
            self.aliases += 1
            if self.aliases > MAX_ALIASES:
                _refuse(
                    f"line {line}", f"more than the limit of {MAX_ALIASES} aliases. Write the values out."
                )
            if event.anchor not in self.anchors:
                _refuse(
                    f"line {line}", f"no anchor '{event.anchor}' ends before this alias. Define it above."
                )
            return self.copy(self.anchors[event.anchor], location)
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            _refuse(f"line {line}", "YAML tags are not read. Remove the tag and write the plain value.")
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = event.value if event.style or event.tag else _plain_scalar(event.value)
            if value is not None and location and location[-1] in _TEXT_KEYS:
                value = event.value
            if self.text_lines and not event.style:
                self.notice_cut_text(event, location)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self.sequence(location)
        else:
            value = self.mapping(location)
        if event.anchor:
            self.anchors[event.anchor] = value
        return value

    def notice_cut_text(self, event: Any, location: Location) -> None:
        end = event.end_mark
        rest = self.text_lines[end.line][end.column :] if end.line < len(self.text_lines) else ""
        if "#" in rest and (cut := _NUMBER_SIGN.match(rest)):
            whole = f"{event.value} {cut[1].strip()}".strip()
            message = f"YAML takes {shown(cut[1].strip())} for a comment. Write {shown(whole)} in quotes."
            self.document.doubts.append(Problem(dotted(location), message))

    def children(self) -> Iterator[Any]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield event

    def sequence(self, location: Location) -> list[Any]:
        items: list[Any] = []
        before = None
        for event in self.children():
            if _is_tight(before, event):
                self.document.tight_commas.setdefault(location, []).append(len(items))
            items.append(self.node(event, (*location, len(items))))
            before = event
        return items

    def mapping(self, location: Location) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        before, name, text = None, "", ""
        for key in self.children():
            line = key.start_mark.line + 1
            if not isinstance(key, yaml.ScalarEvent):
                _refuse(f"line {line}", "a key must be plain text. Write `name: value`.")
            event = next(self.events)
            # To YAML, `{spacing: 2,4 m}` has a second key, `4 m`, with no value.
            if getattr(event, "value", None) == "" and _is_plain(event) and _is_tight(before, key):
                self.admit(location)
                mapping[name] = text = f"{text},{key.value}"
                before = key
                continue
            before, name, text = event, key.value, getattr(event, "value", "")
            self.document.lines[(*location, name)] = line
            self.put(mapping, location, name, self.node(event, (*location, name)))
        if isinstance(mapping.get("<<"), dict):
            merged = mapping.pop("<<")
            return {**merged, **mapping}
        return mapping


def read_yaml(text: str) -> Document:
    try:
        builder = _YamlBuilder(text)
        for event in builder.events:
            if isinstance(event, yaml.NodeEvent):
                data = builder.node(event, ())
                if data is not None and builder.document.data is not None:
                    _refuse("", "the file holds more than one YAML document. Put each in a file of its own.")
                builder.document.data = builder.document.data if data is None else data
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        if "nesting depth" in str(error.problem):
            _refuse(f"line {line}", _TOO_DEEP)
        mend = "Indent with spaces, close each bracket, and quote text that holds ': ' or ' #'."
        _refuse(f"line {line}", f"not valid YAML: {error.problem}. {mend}")
    except (yaml.YAMLError, UnicodeError):
        _refuse("", "the file holds control characters. Save it as plain UTF-8 text.")
    return builder.document
