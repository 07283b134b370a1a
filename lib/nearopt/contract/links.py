"""An instance in a link's fragment. docs/playgrounds.md has the format."""

import base64
import binascii
import json
import re
import zlib
from collections.abc import Mapping
from typing import Any

from nearopt.contract import saving
from nearopt.core.errors import SizeLimitError

PREFIX = "#play="
VERSION = 1
MAX_CHARACTERS = 32_000
MAX_UNPACKED_BYTES = 200_000
DAMAGED = "this link is damaged, or was cut short"


def content_of(problem: str, instance: Mapping[str, Any]) -> dict[str, Any]:
    """Return the part of a link's content that every link has."""
    keywords = {key: saving.encoded(value, list) for key, value in instance.items()}
    return {"problem": problem, "instance": keywords}


def packed(content: Mapping[str, Any]) -> str:
    """Return the fragment that holds some JSON."""
    data = json.dumps(content, separators=(",", ":")).encode()
    body = base64.urlsafe_b64encode(zlib.compress(data, 9)).decode().rstrip("=")
    if len(body) > MAX_CHARACTERS or len(data) > MAX_UNPACKED_BYTES:
        raise SizeLimitError("this is too large for a link; pass it on as a file")
    return f"{PREFIX}{VERSION}.{body}"


def unpacked(fragment: str) -> dict[str, Any]:
    """Return what `packed` was given, or raise a ValueError that says why not."""
    if len(fragment) > len(PREFIX) + 10 + MAX_CHARACTERS:
        raise SizeLimitError(
            f"this link is too long: the limit is {MAX_CHARACTERS:,} characters"
        )
    if not (
        parts := re.fullmatch(rf"{PREFIX}([0-9]{{1,4}})\.([\w-]+)", fragment, re.ASCII)
    ):
        raise ValueError(DAMAGED)
    if int(parts[1]) > VERSION:
        raise ValueError("this link comes from a newer edition of the book")
    stream = zlib.decompressobj()
    try:
        data = stream.decompress(
            base64.urlsafe_b64decode(parts[2] + "=="), MAX_UNPACKED_BYTES + 1
        )
    except (binascii.Error, zlib.error):
        raise ValueError(DAMAGED) from None
    if len(data) > MAX_UNPACKED_BYTES:
        raise SizeLimitError(
            f"this link is too large: it may hold {MAX_UNPACKED_BYTES:,} bytes"
        )
    try:
        content = json.loads(data)
    except (ValueError, RecursionError):
        raise ValueError(DAMAGED) from None
    if not stream.eof or not isinstance(content, dict):
        raise ValueError(DAMAGED)
    return content
