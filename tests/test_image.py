"""`saurida image`, read back by other code than wrote it, and booted on the emulated Pico."""

import struct

import pytest
from littlefs import LittleFS, UserContext

from saurida_host.link import boards
from tools.emulators import pico
from tools.emulators.rig import Rig

from . import keys

FLASH = 0x10000000


def micropython(name="MicroPython", version="v1.25.0", kb=1408, family=0xE48BFF56):
    """No program, but what the Pico SDK puts in one to describe it."""
    flash = bytearray(0x1300)
    struct.pack_into("<5I", flash, 0x1D4, 0x7188EBF2, FLASH + 0x400, FLASH + 0x410, 0, 0xE71AA390)
    struct.pack_into("<4I", flash, 0x400, FLASH + 0x500, FLASH + 0x520, FLASH + 0x540, 0x20000000)
    struct.pack_into("<H2s2I", flash, 0x500, 6, b"RP", 0x02031C86, FLASH + 0x600)
    struct.pack_into("<H2s2I", flash, 0x520, 6, b"RP", 0x11A9BC3A, FLASH + 0x620)
    drive = FLASH + 0x600, FLASH + (2048 - kb) * 1024, kb * 1024
    struct.pack_into("<H2s3I", flash, 0x540, 7, b"MP", *drive)
    struct.pack_into("32s32s", flash, 0x600, name.encode(), version.encode())
    return b"".join(
        struct.pack("<4s7I", b"UF2\n", 0x9E5D5157, 0x2000, FLASH + 256 * n, 256, n, 19, family)
        + flash[256 * n : 256 * n + 256].ljust(476, b"\0")
        + struct.pack("<I", 0x0AB16F30)
        for n in range(19)
    )


def pages(data):
    found = {}
    for n, at in enumerate(range(0, len(data), 512)):
        address, _, number, count = struct.unpack_from("<4I", data, at + 12)
        assert (number, count) == (n, len(data) // 512)
        found[address - FLASH] = data[at + 32 : at + 288]
    return found


@pytest.mark.parametrize("kb", [1408, 848])
def test_the_files_go_where_micropython_says_and_fill_that_flash(saurida, write, monkeypatch, kb):
    given = write(micropython(kb=kb), "given.uf2")
    monkeypatch.chdir(given.parent)
    name = saurida("image", "--board", "picocalc", "--micropython", given).strip()
    assert "erases-samples" in name and "ERASES" in saurida.err and "cells out" in saurida.err
    made = pages(given.with_name(name).read_bytes())
    drive = range((2048 - kb) * 1024, 2048 * 1024, 256)
    assert list(made) == [*range(0, 0x2000, 256), *drive]
    assert pages(given.read_bytes()).items() <= made.items()
    flash = UserContext(buffer=bytearray(b"".join(made[at] for at in drive)))
    fs = LittleFS(flash, block_size=4096, block_count=kb // 4, mount=False)
    fs.mount()
    assert fs.listdir("/") == ["board.py", "main.py", "saurida"]
    assert fs.open("board.py", "rb").read() == boards.wiring_file("picocalc").read_bytes()
    assert "already holds files" in saurida.refuses("image", "--micropython", name)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"<html>Not found</html>", "not a whole UF2"),
        (micropython()[:-512], "not a whole UF2"),
        (micropython(family=0xE48BFF59), "For a Pico 2"),
        (micropython(name="PicoMite"), "layout"),
        (micropython().replace(struct.pack("<I", 0x7188EBF2), b"none"), "layout"),
        (micropython(version="v1.18"), "1.19 or later"),
        (micropython(kb=128), "too little"),
    ],
    ids=range(7),
)
def test_an_image_that_is_not_known_is_refused(saurida, write, tmp_path, data, cause):
    out = tmp_path / "out.uf2"
    assert cause in saurida.refuses("image", "--micropython", write(data, "in.uf2"), "--out", out)
    assert not out.exists()


def test_the_given_file_is_not_overwritten(saurida, write):
    given = write(micropython(), "given.uf2")
    assert "another name" in saurida.refuses("image", "--micropython", given, "--out", given)


@pytest.mark.pico
def test_a_pico_starts_from_it_and_saves_a_fish(saurida, tmp_path, monkeypatch):
    saurida("image", "--micropython", pico.image(), "--out", tmp_path / "all.uf2")
    monkeypatch.setenv("SAURIDA_PICO_UF2", str(tmp_path / "all.uf2"))
    rig = Rig()
    assert "No sample is open" in rig.boot()
    for key in keys.NEW.replace(" ", ""):
        rig.press(key)
    assert "total 1" in rig.press("12#")
