"""Claims about standard-library and everyday functions. Those named fails_ are false,
and those named unsupported_ use a construct that the translation refuses."""

import email.utils
import fnmatch
import html
import http.cookies
import importlib.util
import keyword
import ntpath
import os.path
import posixpath
import re
import shlex
import string
import subprocess
import textwrap
import urllib.parse
import wsgiref.util
import xml.sax.saxutils
from typing import Any

_private: Any = http.cookies
_splitting: Any = urllib.parse
ESCAPES = {"&": "&amp;", "<": "&lt;", ">": "&gt;"}
ENTITIES = {entity: letter for letter, entity in ESCAPES.items()}


def squeeze(text: str) -> str:
    out, previous = [], ""
    for letter in text:
        if letter != " " or previous != " ":
            out.append(letter)
        previous = letter
    return "".join(out)


def csv_field(text: str) -> str:
    if any(letter in text for letter in ',"\n'):
        return '"' + text.replace('"', '""') + '"'
    return text


def truncate(text: str, width: int = 10) -> str:
    return text if len(text) <= width else text[: width - 3] + "..."


def safe_name(name: str) -> str:
    return "".join(c if c.isalnum() or c in "._-" else "_" for c in name).lstrip(".")


def port_of(address: str) -> int | None:
    _, colon, port = address.rpartition(":")
    if not colon or not re.fullmatch(r"[0-9]{1,5}", port):
        return None
    try:
        return int(port)
    except ValueError:
        return None


def caesar(text: str) -> str:
    return "".join(chr((ord(c) - 97 + 13) % 26 + 97) if "a" <= c <= "z" else c for c in text)


def holds_squeeze_leaves_no_run(s: str) -> bool:
    return "  " not in squeeze(s)


def holds_squeeze_is_a_substitution(s: str) -> bool:
    return squeeze(s) == re.sub(" +", " ", s)


def holds_csv_field_is_one_token(s: str) -> bool:
    return re.fullmatch(r'[^,"\n]*|"([^"]|"")*"', csv_field(s)) is not None


def holds_truncate_fits(s: str) -> bool:
    return len(truncate(s)) <= 10


def holds_safe_name_stays_in_its_folder(s: str) -> bool:
    return "/" not in safe_name(s) and safe_name(s) != ".."


def fails_port_is_in_range(s: str) -> bool:
    port = port_of(s)
    return port is None or port < 65536


def holds_rot13_twice(s: str) -> bool:
    return caesar(caesar(s)) == s


def holds_table_round_trip(s: str) -> bool:
    escaped = re.sub("[&<>]", lambda match: ESCAPES[match[0]], s)
    return re.sub("&(amp|lt|gt);", lambda match: ENTITIES[match[0]], escaped) == s


def holds_translate_is_saxutils(s: str) -> bool:
    table = {ord(letter): entity for letter, entity in ESCAPES.items()}
    return s.translate(table) == xml.sax.saxutils.escape(s)


def holds_words_are_single_spaced(s: str) -> bool:
    return "  " not in " ".join(s.split())


def holds_re_escape_leaves_no_bare_dot(s: str) -> bool:
    return re.fullmatch(r"(?s)(\\.|[^\\.])*", re.escape(s)) is not None


def holds_splitext_loses_nothing(s: str) -> bool:
    root, extension = os.path.splitext(s)  # noqa: PTH122
    return root + extension == s


def holds_tail_has_no_slash(s: str) -> bool:
    return "/" not in posixpath.split(s)[1]


def holds_dirname_is_a_prefix(s: str) -> bool:
    return s.startswith(posixpath.dirname(s))


def holds_isabs_after_join(s: str) -> bool:
    return posixpath.isabs(posixpath.join("/srv", s))


def holds_windows_drive_is_a_prefix(s: str) -> bool:
    drive, rest = ntpath.splitdrive(s)
    return drive + rest == s


def holds_shlex_join_has_a_space(a: str, b: str) -> bool:
    return " " in shlex.join([a, b])


def unsupported_fails_capwords_keeps_length(s: str) -> bool:
    return len(string.capwords(s)) == len(s)


def holds_cookie_has_no_semicolon(s: str) -> bool:
    return ";" not in _private._quote(s)


def holds_keywords_are_identifiers(s: str) -> bool:
    return not keyword.iskeyword(s) or s.isidentifier()


def fails_unquote_is_idempotent(s: str) -> bool:
    return email.utils.unquote(email.utils.unquote(s)) == email.utils.unquote(s)


def holds_unwrap_is_no_longer(s: str) -> bool:
    return len(_splitting.unwrap(s)) <= len(s)


def holds_user_comes_off(s: str) -> bool:
    return "@" not in _splitting._splituser(s)[1]


def holds_port_is_digits(s: str) -> bool:
    _, port = _splitting._splitport(s)
    return port is None or port.isdigit()


def fails_hop_by_hop_is_ascii(s: str) -> bool:
    return not wsgiref.util.is_hop_by_hop(s) or s.isascii()


def holds_absolute_name_is_kept(s: str) -> bool:
    return s.startswith(".") or importlib.util.resolve_name(s, None) == s


def holds_star_matches_an_extension(s: str) -> bool:
    return fnmatch.fnmatch(s, "*.py") == s.endswith(".py")


def unsupported_holds_indent_keeps_the_end(s: str) -> bool:
    return textwrap.indent(s, "> ").endswith("\n") == s.endswith("\n")


def unsupported_holds_command_line_keeps_plain_words(s: str) -> bool:
    return not s.isalpha() or subprocess.list2cmdline([s]) == s


def fails_escape_is_idempotent(s: str) -> bool:
    return html.escape(html.escape(s, quote=False)) == html.escape(s)


def holds_commas_are_counted(s: str) -> bool:
    return sum(1 for c in s if c == ",") == s.count(",")


def holds_all_digits(s: str) -> bool:
    return (s != "" and all(c.isdigit() for c in s)) == s.isdigit()


def holds_first_line_is_one_line(s: str) -> bool:
    return not s or "\n" not in s.splitlines()[0]


def unsupported_holds_empty_segments_go(s: str) -> bool:
    return "//" not in "/".join(part for part in s.split("/") if part)


def unsupported_holds_fields_are_trimmed(s: str) -> bool:
    return ", " not in ",".join(field.strip() for field in s.split(","))


def holds_zfill_is_wide_enough(n: int) -> bool:
    return not 0 <= n < 1000 or len(str(n).zfill(3)) == 3
