"""Runs a command of the program, and turns its exit status and its warnings into Python's."""
from __future__ import annotations

import contextlib
import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
import warnings
import weakref
from numbers import Real
from pathlib import Path
from typing import Any, Iterator, Mapping, Sequence

import numpy as np

from . import _core
from ._formulas import Formulas
from ._toml import file_of

PROGRAM = Path(__file__).parent / "bin" / "fluxlab"
IN_THIS_PROCESS = threading.Lock()


class RunError(RuntimeError):
    """The request was sound, but could not be carried out."""


class Breakdown(RunError):
    """The scheme left the admissible states."""


class FluxlabWarning(UserWarning):
    """One of the program's warnings."""


class Output:
    """Where a command writes, and what it printed. Unless the user named the folder, it lasts only as long as this."""

    def __init__(self, out: str | os.PathLike[str] | None) -> None:
        self.scratch = Path(tempfile.mkdtemp(prefix="fluxlab-"))
        weakref.finalize(self, remove_own_folder, self.scratch, os.getpid())
        self.folder = self.scratch / "out" if out is None else Path(out).absolute()
        self.is_kept = out is not None
        self.sampling: str | None = None  # What a reconstruction in NumPy holds, which run.json cannot tell.
        self.status = 0
        self.text = ""
        self.warnings: list[str] = []


def remove_own_folder(folder: Path, owner: int) -> None:
    """A forked process must leave its parent's folder alone."""
    if os.getpid() == owner:
        shutil.rmtree(folder, ignore_errors=True)


def word_for(value: Any) -> str:
    if isinstance(value, (str, os.PathLike)):
        return str(os.fspath(value))
    return ",".join(map(word_for, value)) if np.iterable(value) else str(value)


def words_for(options: Mapping[str, Any]) -> list[str]:
    """True is a switch, a list has commas, and a dict, as for `set` and `label`, repeats its option."""
    words = []
    for keyword, value in options.items():
        flag = "--" + keyword.rstrip("_").replace("_", "-")
        if isinstance(value, np.bool_):
            value = bool(value)
        if flag == "--guard" and isinstance(value, bool):
            value = "on" if value else "off"
        if isinstance(value, Mapping):
            words += [f"{flag}={name}={word_for(entry)}" for name, entry in value.items()]
        elif flag in ("--with", "--zoom") and isinstance(value, (list, tuple)):
            items = [value] if value and isinstance(value[0], Real) else value
            words += [f"{flag}={':'.join(map(str, item)) if isinstance(item, (list, tuple)) else word_for(item)}"
                      for item in items]
        elif value is True:
            words.append(flag)
        elif value is not None and value is not False:
            words.append(f"{flag}={word_for(value)}")
    return words


def wait_for(process: subprocess.Popen[bytes], errors: Path) -> int:
    """Other warnings can wait for the end of the command, but not the one that it will hardly end, nor progress."""
    shown = 0
    while True:
        try:
            return process.wait(timeout=0.5)
        except subprocess.TimeoutExpired:
            lines = re.findall("^(?:Warning: the steps of |Step [0-9]+ of ).*\n", errors.read_text("utf-8", "replace"),
                               re.MULTILINE)
            print(*lines[shown:], sep="", end="", file=sys.stderr, flush=True)
            shown = len(lines)


def run_apart(words: list[str], output: Path, errors: Path) -> int:
    """A process of its own can be stopped at any point, and can load a C++ file again after an edit."""
    # Where SIGCHLD is ignored, the system keeps no exit status, and Python takes it for 0.
    status = output.with_name("status")
    status.unlink(missing_ok=True)
    with output.open("wb") as out, errors.open("wb") as err:
        with subprocess.Popen([str(PROGRAM), *words], stdin=subprocess.DEVNULL, stdout=out, stderr=err,
                              env={**os.environ, "FLUXLAB_STATUS_FILE": str(status)}) as process:
            try:
                reported = wait_for(process, errors)
            except BaseException:
                process.terminate()  # A run that is under way leaves a checkpoint.
                process.wait()
                raise
    if reported == 0 and not status.exists():
        raise RunError("fluxlab was ended before it had finished\n" + errors.read_text("utf-8", "replace"))
    return reported or int(status.read_text())


@contextlib.contextmanager
def diverted(descriptor: int, name: str, file: Path) -> Iterator[None]:
    """Sends what C++ prints to the file. What a flux prints from Python goes where it did."""
    stream = getattr(sys, name)
    stream.flush()
    with open(os.dup(descriptor), "w", buffering=1) as before, file.open("wb") as target:
        os.dup2(target.fileno(), descriptor)
        if stream is getattr(sys, f"__{name}__"):
            setattr(sys, name, before)
        try:
            yield
        finally:
            setattr(sys, name, stream)
            os.dup2(before.fileno(), descriptor)


def run_here(words: list[str], formulas: Formulas, output: Path, errors: Path) -> tuple[int, int]:
    if not IN_THIS_PROCESS.acquire(blocking=False):
        raise RunError("another call with a formula in NumPy is under way in this process")
    try:
        # The card tries states at which a flux may overflow, and reports what comes of that.
        with diverted(1, "stdout", output), diverted(2, "stderr", errors), np.errstate(all="ignore"):
            return _core.run(words, formulas.fluxes, formulas.reconstructions)
    finally:
        IN_THIS_PROCESS.release()


def run(output: Output, command: str, operands: Sequence[Any], options: Mapping[str, Any],
        formulas: Formulas = Formulas()) -> None:
    if command not in ("study", "exact"):
        options = {**options, "out": output.folder}
    options = dict(options)
    # The study file that a command leaves names its problem's file, so that is kept if the folder is.
    operands = [file_of(one, output.folder, "problem") if isinstance(one, Mapping) else one for one in operands]
    if formulas:
        # A stored run cannot know that a Python function has changed, and Python runs one thread at a time.
        for keyword in ("store", "threads"):
            if options.get(keyword) not in (None, 1):
                raise _core.InputError(f"{formulas.kind} in NumPy cannot be used with `{keyword}`")
        options["threads"] = 1
        if command not in ("solve", "verify"):
            options["store"] = output.scratch / "runs"
    words = [command, *map(word_for, operands), *words_for(options)]
    printed, errors = output.scratch / "printed", output.scratch / "errors"
    if formulas:
        output.status, lost = run_here(words, formulas, printed, errors)
        if output.status == 128 + signal.SIGTERM:
            signal.raise_signal(signal.SIGTERM)  # The run held it back, in order to leave a checkpoint.
    else:
        output.status, lost = run_apart(words, printed, errors), 0
    output.text = "".join(line for line in printed.read_text("utf-8", "replace").splitlines(keepends=True)
                          if output.is_kept or not line.startswith(("Report: ", "Output: ")))
    messages = "\n" + errors.read_text("utf-8", "replace")
    if output.status in (128 + signal.SIGINT, -signal.SIGINT):
        raise KeyboardInterrupt
    if output.status != 0 and "\nfluxlab: " in messages:
        message = messages.split("\nfluxlab: ", 1)[1].strip()
        if output.status == 2:
            others = [line for line in messages.split("\nfluxlab: ")[0].splitlines() if line]
            raise _core.InputError("\n".join([message, *others]))  # Such as a compiler's.
        raise RunError(message)
    if output.status not in (0, 1):
        raise RunError(f"fluxlab ended with status {output.status}{messages}")
    output.warnings = [line.removeprefix("Warning: ") for line in messages.splitlines()
                       if line.startswith(("Warning: ", "Failed: "))]
    if lost and command != "verify":
        output.warnings.append(f"{formulas.kind} in NumPy returned {lost} values that are NaN or infinite. Where a run "
                               "went on, the positivity guard stood in for it")


def pass_on_warnings(output: Output, stacklevel: int) -> None:
    for warning in output.warnings:
        warnings.warn(warning, FluxlabWarning, stacklevel + 1)


def main() -> None:
    os.execv(PROGRAM, [str(PROGRAM), *sys.argv[1:]])
