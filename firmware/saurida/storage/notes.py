"""Small files of named values, kept as the text that was typed: settings, and stocks."""

from binascii import crc32

from saurida.messages import Message

from . import _files

__all__ = ["encode", "find", "read", "write"]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Mapping

_VERSION = 1


def read(path: str) -> dict[str, str]:
    """The values, or none if there is no file. "damaged" is among them if a line was lost."""
    values = _decode(_files.read(path))
    if int(values.pop("format", "1")) > _VERSION:
        raise _files.StorageError(Message("storage.newer_file", name=path[path.rfind("/") + 1 :]))
    return values


def find(path: str, name: str) -> str:
    """One value of a long file, or "", without the time that checking every line takes."""
    data = _files.read(path)
    at = data.find((" %s=" % name).encode())
    return _decode(data[at - 8 : data.find(b"\n", at)]).get(name, "") if at >= 8 else ""


def write(path: str, values: dict[str, str]) -> None:
    read(path)  # refuses a newer format
    _files.replace(path, encode(values))


def encode(values: dict[str, str]) -> bytes:
    lines = ["format=%d" % _VERSION]
    lines += [name + "=" + values[name] for name in sorted(values) if name != "damaged"]
    encoded = [line.encode() for line in lines]
    return b"".join([_checksum(line) + b" " + line + b"\n" for line in encoded])


def by_number(text: str) -> dict[int, str]:
    """A value that is a list of NUMBER:TEXT."""
    pairs = [word.partition(":") for word in text.split()]
    return {int(number): value for number, _, value in pairs}


def joined(values: "Mapping[int, object]") -> str:
    return " ".join(["%d:%s" % (number, values[number]) for number in sorted(values)])


def _decode(data: bytes) -> dict[str, str]:
    values: dict[str, str] = {}
    for line in data.split(b"\n"):
        if line[8:] and line[:8] == _checksum(line[9:]):
            name, _, values[name] = line[9:].decode().partition("=")
        elif line:
            values["damaged"] = "1"
    return values


def _checksum(line: bytes) -> bytes:
    return ("%08x" % crc32(line)).encode()
