"""Writing files whole or not at all, and saying why one cannot be used."""

import errno
import os
import shutil
import stat
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from masonrules.errors import InputError, Place


@contextmanager
def replacing(path: Path, never_over: Iterable[Path] = ()) -> Iterator[Path]:
    """Give a temporary path to write, and move it to `path` only if the block succeeds."""
    with _draft(path, never_over) as temporary:
        yield temporary
        _put_in_place(temporary, path)


def write_whole(path: Path, content: str | bytes, never_over: Iterable[Path] = ()) -> None:
    write_together({path: content}, never_over)


def write_together(files: Mapping[Path, str | bytes], never_over: Iterable[Path] = ()) -> None:
    """All are replaced, or none: where one cannot be put in place, those before it are put back."""
    sources = list(never_over)
    with ExitStack() as temporaries:
        drafts: dict[Path, Path] = {}
        originals: dict[Path, Path] = {}
        for number, (path, content) in enumerate(files.items(), 1):
            drafts[path] = temporaries.enter_context(_draft(path, sources))
            drafts[path].write_bytes(content.encode() if isinstance(content, str) else content)
            if number < len(files) and path.exists():
                originals[path] = temporaries.enter_context(_draft(path, ()))
                shutil.copy2(path, originals[path])
        with ExitStack() as undo:
            for path, draft in drafts.items():
                _put_in_place(draft, path)
                undo.callback(_put_back, originals.get(path), path)
            undo.pop_all()


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"Cannot make the folder: {error.strerror or error}.", Place(str(folder))) from None


def write_folder(folder: Path, files: Mapping[str, str], never_over: Iterable[Path] = ()) -> None:
    """Make the folder if need be, and write the files together. Other files in it are left alone."""
    make_folder(folder)
    write_together({folder / name: content for name, content in files.items()}, never_over)


def unreadable(path: Path, error: OSError) -> InputError:
    return InputError(f"Cannot read the file: {cause_of(error, os.path.isfile(path))}", Place(str(path)))


def cause_of(error: OSError, exists: bool = True) -> str:
    """Windows tells of a file that another program holds open just as of one that is forbidden."""
    cause = f"{str(error.strerror or error).rstrip('.')}."
    if exists and (isinstance(error, PermissionError) or error.errno == errno.EBUSY):
        return f"{cause} If it is open in Excel or another program, close it and try again."
    return cause


@contextmanager
def _draft(path: Path, never_over: Iterable[Path]) -> Iterator[Path]:
    """An empty file beside `path`, which is gone after the block."""
    temporary = None
    try:
        if path.exists() and any(source.exists() and path.samefile(source) for source in never_over):
            raise InputError("This is an input file, and is never written over. Choose another name.", Place(str(path)))
        if path.exists() and not path.is_file():
            raise InputError("This is not an ordinary file. Give the name of a file to write.", Place(str(path)))
        # A short name, as Windows limits the length of a whole path.
        temporary = path.resolve().with_name(f".{os.urandom(6).hex()}.tmp")
        temporary.touch(exist_ok=False)
        yield temporary
    except OSError as error:
        raise _unwritable(path, error) from None
    finally:
        if temporary:
            with suppress(OSError):
                temporary.chmod(stat.S_IRUSR | stat.S_IWUSR)  # Windows deletes no read-only file
            with suppress(OSError):
                temporary.unlink()


def _put_in_place(temporary: Path, path: Path) -> None:
    try:
        target = path.resolve()
        if target.exists():
            temporary.chmod(target.stat().st_mode)
        temporary.replace(target)
    except OSError as error:
        raise _unwritable(path, error) from None


def _put_back(original: Path | None, path: Path) -> None:
    try:
        if original:
            original.replace(path.resolve())
        else:
            path.resolve().unlink()
    except OSError as error:
        message = f"This file was written, but others that belong with it were not. Write them again. {cause_of(error)}"
        raise InputError(message, Place(str(path))) from None


def _unwritable(path: Path, error: OSError) -> InputError:
    return InputError(f"Cannot write the file: {cause_of(error, os.path.isfile(path))}", Place(str(path)))
