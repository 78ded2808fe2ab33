"""Imports WeasyPrint, which is a third of a short report's time, and says how to install Pango if it cannot load."""

import gc
import io
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stdout, suppress
from dataclasses import replace
from functools import cache
from importlib import import_module
from types import ModuleType
from typing import Any

from reportgen.calc.text.errors import SpecError, problem

PANGO_COMMANDS = {
    "Debian, Ubuntu": "sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0",
    "Fedora": "sudo dnf install pango",
    "macOS": "brew install pango",
    "Windows": "pacman -S mingw-w64-ucrt-x86_64-pango",
}
_INSTALLING_PANGO = (
    *(f"  {system + ':':16}{command}" for system, command in PANGO_COMMANDS.items() if system != "Windows"),
    "  Windows:        install MSYS2 in C:\\msys64, and in its UCRT64 shell run",
    f"                  {PANGO_COMMANDS['Windows']}",
)
# WeasyPrint calls these only for a variable font, or where HarfBuzz cannot subset.
_SELDOM_USED = ("fontTools.subset", "fontTools.varLib.instancer")
# WeasyPrint is not safe on threads, and the settings that are changed around it belong to the whole process.
_LOCK = threading.RLock()


@contextmanager
def in_use() -> Iterator[None]:
    with _LOCK, collector_off():
        yield


@contextmanager
def collector_off() -> Iterator[None]:
    """Pause garbage collection. A layout makes millions of objects that all stay alive, so it only costs time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


@cache
def weasyprint() -> ModuleType:
    try:
        with in_use(), redirect_stdout(io.StringIO()):  # without Pango it prints advice of its own before it fails
            if threading.active_count() == 1:
                with suppress(Exception), _imported_on_first_call(_SELDOM_USED), _no_search_for_libraries():
                    return import_module("weasyprint")
            return import_module("weasyprint")
    except Exception as error:  # a library that is missing, too old or for another processor fails in its own way
        missing = problem("no_pango", detail=str(error).partition(": ")[0][:200] or type(error).__name__)
        raise SpecError(replace(missing, below=_INSTALLING_PANGO)) from None


class _LazyModule(ModuleType):
    """Imports the real module when one of its functions or classes is called."""

    def __getattr__(self, name: str) -> Callable[..., Any]:
        if name.startswith("__"):
            raise AttributeError(name)
        return lambda *arguments, **options: getattr(import_module(self.__name__), name)(*arguments, **options)


@contextmanager
def _imported_on_first_call(names: tuple[str, ...]) -> Iterator[None]:
    lazy = {name: _LazyModule(name) for name in names if name not in sys.modules}
    sys.modules.update(lazy)
    try:
        yield
    finally:
        for name in lazy:
            del sys.modules[name]


@contextmanager
def _no_search_for_libraries() -> Iterator[None]:
    """On Linux, load each library by its own name.

    WeasyPrint tries the Windows names first, and ctypes runs ldconfig, gcc and ld to look for every one.
    """
    import ctypes.util

    search = ctypes.util.find_library
    if sys.platform == "linux":
        ctypes.util.find_library = lambda name: None
    try:
        yield
    finally:
        ctypes.util.find_library = search
