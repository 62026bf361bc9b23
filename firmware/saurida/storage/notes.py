"""Small files of named values, kept as the text that was typed: settings, and stocks."""

from binascii import crc32

from saurida.messages import Message

from . import _files

__all__ = ["encode", "find", "read", "write"]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator, Mapping

_VERSION = 1


def read(path: str) -> dict[str, str]:
    """The values, or none if there is no file. "damaged" is among them if a line was lost."""
    return dict(items(path))


def items(path: str) -> "Iterator[tuple[str, str]]":
    """As `read`, one at a time and in the file's order: a board has no room for a long one."""
    for name, value in _decode(_files.read(path)):
        if name != "format":
            yield name, value
        elif int(value) > _VERSION:
            name = path[path.rfind("/") + 1 :]
            raise _files.StorageError(Message("storage.newer_file", name=name))


def find(path: str, name: str) -> str:
    """One value of a long file, or "", without the time that checking every line takes."""
    data = _files.read(path)
    at = data.find((" %s=" % name).encode())
    return dict(_decode(data[at - 8 : data.find(b"\n", at)])).get(name, "") if at >= 8 else ""


def write(path: str, values: dict[str, str]) -> None:
    read(path)  # refuses a newer format
    _files.replace(path, encode(values))


def encode(values: dict[str, str]) -> bytes:
    data = bytearray(line("format", str(_VERSION)))
    for name in sorted(values):
        if name != "damaged":
            data += line(name, values[name])
    return bytes(data)


def line(name: str, value: str) -> bytes:
    text = (name + "=" + value).encode()
    return _checksum(text) + b" " + text + b"\n"


def by_number(text: str) -> dict[int, str]:
    """A value that is a list of NUMBER:TEXT."""
    pairs = [word.partition(":") for word in text.split()]
    return {int(number): value for number, _, value in pairs}


def joined(values: "Mapping[int, object]") -> str:
    return " ".join(["%d:%s" % (number, values[number]) for number in sorted(values)])


def _decode(data: bytes) -> "Iterator[tuple[str, str]]":
    start = 0
    while start < len(data):
        end = data.find(b"\n", start) + 1 or len(data) + 1
        text, start = data[start : end - 1], end
        if text[8:] and text[:8] == _checksum(text[9:]):
            name, _, value = text[9:].decode().partition("=")
            yield name, value
        elif text:
            yield "damaged", "1"


def _checksum(text: bytes) -> bytes:
    return ("%08x" % crc32(text)).encode()
