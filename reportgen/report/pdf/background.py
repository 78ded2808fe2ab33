"""Typesets in a second process, which imports WeasyPrint while the first one calculates.

Only the `build` command starts it: a library should not start processes behind its caller's back.
"""

import gc
import io
import multiprocessing
import os
import signal
import sys
import tempfile
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING, Any, cast

if TYPE_CHECKING:
    from reportgen.report.pdf.typesetter import Typesetter

_FIRST_PAGE = "<style>@font-face { font-family: a; src: url(font:Vazirmatn-Bold.ttf) } * { font-family: a }</style>a"

_running: "_TypesetterProcess | None" = None


def typesetter() -> "Typesetter":
    """Return the typesetter of the second process if there is one, and a new one otherwise."""
    if _running:
        return cast("Typesetter", _running)
    from reportgen.report.pdf.typesetter import Typesetter

    return Typesetter()


@contextmanager
def typesetting_in_background() -> Iterator[None]:
    global _running
    if (os.cpu_count() or 1) > 1:
        with suppress(OSError):  # no process or no temporary folder can be made
            _running = _TypesetterProcess()
    try:
        yield
    finally:
        if _running:
            _running.stop()
        _running = None


class _TypesetterProcess:
    """Has the methods of a Typesetter."""

    def __init__(self) -> None:
        # It may be stopped at any moment, so its temporary files are ours to remove.
        self._folder = tempfile.TemporaryDirectory(prefix="reportgen-", ignore_cleanup_errors=True)
        self._pipe, other_end = multiprocessing.Pipe()
        self._process = multiprocessing.Process(target=_serve, args=(other_end, self._pipe, self._folder.name))
        self._process.start()
        other_end.close()

    def lay_out(self, html: str, meanwhile: Callable[[], None] | None = None) -> Any:
        return self._call("lay_out", (html,), meanwhile)

    def write(self, *arguments: Any) -> Any:
        return self._call("write", arguments)

    def stop(self) -> None:
        self._process.terminate()
        self._process.join()
        self._folder.cleanup()

    def _call(self, method: str, arguments: tuple[Any, ...], meanwhile: Callable[[], None] | None = None) -> Any:
        try:
            self._pipe.send((method, arguments))
            with suppress(Exception):  # it is raised again when the work is needed, and the answer must be read
                if meanwhile:
                    meanwhile()
            result = self._pipe.recv()
        except (EOFError, OSError):
            from reportgen.calc.text.errors import spec_error

            raise spec_error("typesetter_stopped") from None
        if isinstance(result, Exception):
            raise result
        return result


def _serve(pipe: Any, other_end: Any, folder: str) -> None:
    other_end.close()  # or this process would outlive one that is killed
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if isinstance(sys.stderr, io.TextIOWrapper):  # a warning may name any character
        sys.stderr.reconfigure(encoding="utf-8", errors="replace")
    tempfile.tempdir = folder
    gc.disable()
    from reportgen.report.pdf import engine
    from reportgen.report.pdf.typesetter import Typesetter

    local = Typesetter()
    with suppress(Exception):  # the report's own layout raises it again
        engine.weasyprint()
        if not pipe.poll():  # the first page takes longer than any other
            local.lay_out(_FIRST_PAGE)
            local.write([], [], "")
    gc.freeze()
    with suppress(EOFError, OSError):
        while True:
            method, arguments = pipe.recv()
            try:
                pipe.send(getattr(local, method)(*arguments))
            except Exception as error:
                error.add_note(traceback.format_exc())
                pipe.send(error)
            if method == "write":
                gc.collect()  # while the next spec is calculated
