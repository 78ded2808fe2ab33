"""Compresses a PDF's streams. pydyf would use the slowest level, and do it all again for the file's identifier."""

import zlib
from typing import Any


def compress(pdf: Any) -> None:
    from pydyf import Stream

    for item in pdf.objects:
        if isinstance(item, Stream) and item.compress:
            content = Stream(item.stream).data.partition(b"\nstream\n")[2].removesuffix(b"\nendstream")
            item.stream, item.compress = [zlib.compress(content)], False
            item.extra["Filter"] = "/FlateDecode"
