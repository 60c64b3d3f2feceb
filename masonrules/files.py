"""Writing a file whole or not at all."""

import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from masonrules.errors import InputError, Place


@contextmanager
def replacing(path: Path, never_over: Iterable[Path] = ()) -> Iterator[Path]:
    """Give a temporary path to write, and move it to `path` only if the block succeeds."""
    temporary = path
    try:
        if path.exists() and any(source.exists() and path.samefile(source) for source in never_over):
            raise InputError("This is an input file, and is never written over. Choose another name.", Place(str(path)))
        if path.exists() and not path.is_file():
            raise InputError("This is not an ordinary file. Give the name of a file to write.", Place(str(path)))
        target = path.resolve()
        temporary = target.with_name(f".{target.name}.{os.urandom(6).hex()}.tmp")
        temporary.touch(exist_ok=False)
        yield temporary
        if target.exists():
            temporary.chmod(target.stat().st_mode)
        temporary.replace(target)
    except OSError as error:
        raise InputError(f"Cannot write the file: {error.strerror or error}.", Place(str(path))) from None
    finally:
        if temporary != path:
            with suppress(OSError):
                temporary.unlink()


def write_whole(path: Path, content: str | bytes, never_over: Iterable[Path] = ()) -> None:
    write_together({path: content}, never_over)


def write_together(files: Mapping[Path, str | bytes], never_over: Iterable[Path] = ()) -> None:
    """None is put in place until all are written."""
    sources = list(never_over)
    with ExitStack() as stack:
        for path, content in files.items():
            temporary = stack.enter_context(replacing(path, sources))
            temporary.write_bytes(content.encode() if isinstance(content, str) else content)


def write_folder(folder: Path, files: Mapping[str, str], never_over: Iterable[Path] = ()) -> None:
    """Make the folder if need be, and write each file whole. Other files in it are left alone."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"Cannot make the folder: {error.strerror or error}.", Place(str(folder))) from None
    sources = list(never_over)
    for name, content in files.items():
        write_whole(folder / name, content, sources)
