"""Small files of named values, kept as the text that was typed: settings, and stocks."""

from binascii import crc32

from . import _files


def read(path: str) -> dict[str, str]:
    """The values, or none if there is no file. "damaged" is among them if a line was lost."""
    values: dict[str, str] = {}
    if _files.size(path) < 0:
        return values
    with open(path, "rb") as file:
        for line in file.read().split(b"\n"):
            if line[8:] and line[:8] == _checksum(line[9:]):
                name, _, values[name] = line[9:].decode().partition("=")
            elif line:
                values["damaged"] = "1"
    _files.check_version(int(values.pop("format", "1")), path[path.rfind("/") + 1 :])
    return values


def write(path: str, values: dict[str, str]) -> None:
    read(path)  # refuses a newer format
    lines = ["format=%d" % _files.VERSION]
    lines += [name + "=" + values[name] for name in sorted(values) if name != "damaged"]
    encoded = [line.encode() for line in lines]
    _files.replace(path, b"".join([_checksum(line) + b" " + line + b"\n" for line in encoded]))


def _checksum(line: bytes) -> bytes:
    return ("%08x" % crc32(line)).encode()
