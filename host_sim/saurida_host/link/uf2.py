"""UF2 files for the RP2040, and what the program in one says of itself.

The formats are Microsoft's UF2, and the Pico SDK's binary_info, which `picotool info` prints.
"""

import struct
from dataclasses import dataclass, field

RP2040 = 0xE48BFF56
FLASH = 0x10000000
PAGE, SECTOR = 256, 4096
_BLOCK = struct.Struct("<8I476sI")
_MAGIC = 0x0A324655, 0x9E5D5157, 0x0AB16F30
_HAS_FAMILY = 0x2000
_MOST_FLASH = 16 << 20

_INFO_START, _INFO_END = 0x7188EBF2, 0xE71AA390
_STRING, _BLOCK_DEVICE = 6, 7
_PROGRAM_NAME, _PROGRAM_VERSION = 0x02031C86, 0x11A9BC3A


@dataclass
class Program:
    """`drives` are the parts of the flash that it keeps files in, as offsets, by their names."""

    name: str = ""
    version: str = ""
    drives: dict[str, range] = field(default_factory=dict)


def is_uf2(data: bytes) -> bool:
    """A whole one: a download that was cut short is not."""
    if not data or len(data) % _BLOCK.size:
        return False
    blocks = list(_BLOCK.iter_unpack(data))
    return all((b[0], b[1], b[9]) == _MAGIC for b in blocks) and blocks[-1][5] == blocks[-1][6] - 1


def decode(data: bytes) -> bytes | None:
    """The flash that it writes, from its start. None if it is not for an RP2040's flash."""
    flash = bytearray()
    for _, _, flags, address, size, _, _, family, payload, _ in _BLOCK.iter_unpack(data):
        at = address - FLASH
        if (flags, family, size) != (_HAS_FAMILY, RP2040, PAGE) or not 0 <= at < _MOST_FLASH:
            return None
        flash += b"\xff" * (at + PAGE - len(flash))
        flash[at : at + PAGE] = payload[:PAGE]
    return bytes(flash)


def encode(parts: dict[int, bytes]) -> bytes:
    """Each part by its offset. The boot ROM needs whole sectors (erratum RP2040-E14)."""
    pages = []
    for start, data in parts.items():
        data += b"\xff" * (-len(data) % SECTOR)
        pages += [(FLASH + start + at, data[at : at + PAGE]) for at in range(0, len(data), PAGE)]
    first, second, last = _MAGIC
    return b"".join(
        _BLOCK.pack(first, second, _HAS_FAMILY, address, PAGE, n, len(pages), RP2040, page, last)
        for n, (address, page) in enumerate(pages)
    )


def describe(flash: bytes) -> Program:
    """What it does not say is left empty."""

    def text(address: int) -> str:
        return flash[address - FLASH :][:64].partition(b"\0")[0].decode("ascii", "replace")

    def words(layout: str, address: int) -> tuple[int, ...]:
        size = struct.calcsize(layout)
        found = flash[address - FLASH :][:size] if address >= FLASH else b""
        return struct.unpack(layout, found.ljust(size, b"\0"))

    program = Program()
    header = flash.find(struct.pack("<I", _INFO_START), 0, 2 * PAGE)
    _, first, end, _, marker = words("<5I", FLASH + header)
    if marker != _INFO_END or not 0 < end - first < SECTOR:
        return program
    for pointer in range(first, end, 4):
        kind, _, *values = words("<2H3I", words("<I", pointer)[0])
        if (kind, values[0]) == (_STRING, _PROGRAM_NAME):
            program.name = text(values[1])
        elif (kind, values[0]) == (_STRING, _PROGRAM_VERSION):
            program.version = text(values[1])
        elif kind == _BLOCK_DEVICE:
            name, address, size = values
            program.drives[text(name)] = range(address - FLASH, address - FLASH + size)
    return program
