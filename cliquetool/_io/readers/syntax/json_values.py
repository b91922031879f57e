"""The values in a file of JSON, or of the Python or JavaScript that is saved in its place."""

import json
import re
from array import array
from itertools import accumulate
from typing import Any

from cliquetool._io.readers.names import MOST_NESTING
from cliquetool._io.readers.reading import Reading

_MOST_BYTES = 256 << 20
# Each also matches if it is never closed, which keeps a search linear.
_STRING = r""""(?:[^"\\\n]++|\\.)*+"?|'(?:[^'\\\n]++|\\.)*+'?"""
_PYTHON_TOKEN = (
    rf"{_STRING}|\#.*|//.*|/\*(?s:.*?)(?:\*/|\Z)"
    r"|;|set\(\)|[-+.\w]++(?: *+:)?|,(?=\s*+[])}])|[][(){}]"
)
# Comments, and an assignment as in a script.
PREAMBLE = (
    r"(?:\s|(?:#|//)[^\r\n]*+|/\*(?s:.*?)\*/)*+"
    r"(?:(?:(?:var|let|const)\s++)?[A-Za-z_]\w*+\s*+=\s*+)?"
)
_SET_MEMBER = rf"\s*+(?>{_STRING}|[-+.\w]+)\s*+[,}}]"
_PYTHON_WORDS = {"True": "true", "False": "false", "None": "null", "set()": "[]", ",": "", ";": ""}
_PYTHON_ESCAPES = {'"': '\\"', "\\'": "'", "\\x": "\\u00"}


class Number(str):
    """A number as the file spells it, so that no digit of a label or a weight is lost."""

    __slots__ = ()


def read_values(reading: Reading) -> list[Any]:
    """There are several in JSON Lines."""
    text = _whole_text(reading)
    try:
        try:
            return _parsed(reading, text)
        except json.JSONDecodeError:
            return _parsed(reading, _from_python(text))
    except json.JSONDecodeError as error:
        is_cut = error.msg.startswith("Unterminated") or not error.doc[error.pos :].strip()
        cause = "the file is cut off" if is_cut else error.msg[0].lower() + error.msg[1:]
        line = min(error.lineno, error.doc.rstrip().count("\n") + 1)
        raise reading.source.error(f"not valid JSON: {cause.removesuffix(' at')}", line) from None


def _whole_text(reading: Reading) -> str:
    data = bytearray()
    for piece in reading.text:
        data += piece
        if len(data) > _MOST_BYTES:
            raise reading.source.error(f"JSON is over the limit of {_MOST_BYTES >> 20} MB")
    text = data.decode()
    return re.sub(r"\r{0,4}\n|\r", "\n", text) if "\r" in text else text


def _check_nesting(reading: Reading, text: str) -> None:
    """The parser is recursive."""
    steps = bytes.maketrans(b"[{]}", b"\1\1\xff\xff")
    others = bytes(set(range(256)) - set(b'[{]}"'))
    unescaped = text.encode().replace(b"\\\\", b"").replace(b'\\"', b"")
    marks = unescaped.translate(steps, others).replace(b'""', b"")
    brackets = array("b", re.sub(rb'"[^"]*+"?', b"", marks))
    if any(map(MOST_NESTING.__lt__, accumulate(brackets))):
        raise reading.source.error(f"lists and objects nest over the limit of {MOST_NESTING}")


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """If a key is repeated, none of its lists is lost."""
    merged = dict(pairs)
    if len(merged) < len(pairs):
        merged = {}
        for key, value in pairs:
            before = merged.setdefault(key, value)
            if before is not value and isinstance(value, list) and isinstance(before, list):
                before += value
            elif isinstance(value, dict) and isinstance(before, dict):
                before |= value
            else:
                merged[key] = value
    return merged


def _parsed(reading: Reading, text: str) -> list[Any]:
    _check_nesting(reading, text)
    decoder = json.JSONDecoder(
        object_pairs_hook=_object,
        parse_float=Number,
        parse_int=Number,
        parse_constant=Number,
        strict=False,
    )
    values, end = [], 0
    find_value = re.compile(r"\S").search
    while start := find_value(text, end):
        value, end = decoder.raw_decode(text, start.start())
        values.append(value)
    return values


def _from_python(text: str) -> str:
    """JSON, on the same lines. `ast.literal_eval` would take a hundred times the memory."""
    closers: list[str] = []
    starts_set = re.compile(_SET_MEMBER).match

    def translated(match: re.Match[str]) -> str:
        token = match[0]
        if token in "[({":
            is_object = token == "{" and not starts_set(text, match.end())
            closers.append("}" if is_object else "]")
            return "{" if is_object else "["
        if token in "])}":
            return closers.pop() if closers else token
        if token[0] == "'":
            body = re.sub(r'\\.|"', lambda pair: _PYTHON_ESCAPES.get(pair[0], pair[0]), token[1:-1])
            return f'"{body}"' if token[1:].endswith("'") else token
        if token[0] in "#/":
            return "\n" * token.count("\n")
        if token[0] != '"' and token.endswith(":"):
            return f'"{token[:-1].rstrip()}":'
        return _PYTHON_WORDS.get(token, token)

    text = re.sub(PREAMBLE, lambda preamble: "\n" * preamble[0].count("\n"), text, count=1)
    return re.sub(_PYTHON_TOKEN, translated, text)
