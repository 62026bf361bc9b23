"""A Raspberry Pi Pico running the official MicroPython image, on rp2040py.

The emulator only runs inside `run`, so a test decides what happens at each emulated moment.
"""

import os
import socket
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from rp2040py.device.bootrom import BOOTROM_B1
from rp2040py.device.load_flash import load_uf2
from rp2040py.execute_batch import execute_batch
from rp2040py.memory_map import FLASH_START_ADDRESS
from rp2040py.simulator import Simulator
from rp2040py.usb.cdc import USBCDC
from rp2040py.utils.logging import ConsoleLogger, LogLevel

from saurida_host.link.image import file_system

from . import BoardError, Unavailable

BLOCK, BLOCKS, FILES_START = 4096, 352, 0xA0000
PAGE_PROGRAM, READ_STATUS, SECTOR_ERASE = 0x02, 0x05, 0x20


def image() -> Path:
    path = Path(os.environ.get("SAURIDA_PICO_UF2", ""))
    if not path.is_file():
        raise Unavailable("set SAURIDA_PICO_UF2 to an RPI_PICO .uf2 from micropython.org")
    return path


def flash_with(folder: Path) -> bytes:
    """The Pico's file system, holding a copy of a folder."""
    return file_system(folder, BLOCKS)


class Pico:
    """A board that has just been given power. `files` is its file system, if it has one."""

    def __init__(self, files: bytes = b"") -> None:
        self._simulator = Simulator()
        self.mcu: Any = self._simulator.rp2040
        self.mcu.load_bootrom(BOOTROM_B1)
        self.mcu.logger = ConsoleLogger(LogLevel.ERROR)
        load_uf2(image(), self.mcu)
        self.mcu.flash[FILES_START : FILES_START + len(files)] = files
        self.mcu.core.pc = FLASH_START_ADDRESS
        self.mcu.watchdog.on_watchdog_trigger = self._reset
        self.received = bytearray()
        self._to_send = bytearray()
        self._cdc = USBCDC(self.mcu.usb_ctrl)
        self._cdc.on_serial_data = self.received.extend
        self._pause = self.mcu.clock.create_alarm(self._simulator.stop)
        self._raw = False
        self.erases = self.programs = 0
        self.erase_ms = 0.0  # how long the flash then reports that it is busy
        self._busy_until = 0.0
        self._watch_flash()
        self._waiting_read: tuple[int, int] | None = None
        self._answer_read: Any = self.mcu.usb_ctrl.on_endpoint_read
        self.mcu.usb_ctrl.on_endpoint_read = self._hold_read

    def _hold_read(self, endpoint: int, size: int) -> None:
        """Stay silent until there is data, as a PC does.

        The emulator's host would send an empty packet every 10 µs, and those interrupts would
        take a large share of the processor from whatever is being timed.
        """
        self._waiting_read = None
        if endpoint and self._cdc.tx_fifo.empty:
            self._waiting_read = endpoint, size
        else:
            self._answer_read(endpoint, size)

    def _reset(self) -> None:
        self.mcu.enter_reset(from_watchdog=True)
        self.mcu.leave_reset()
        self._raw = False
        self._waiting_read = None

    def _watch_flash(self) -> None:
        ssi = self.mcu.ssi
        apply, shift = ssi._apply_command, ssi._shift_byte

        def counted() -> None:
            command = ssi._tx_buffer[:1]
            apply()
            self.programs += command == bytes([PAGE_PROGRAM])
            if command == bytes([SECTOR_ERASE]):
                self.erases += 1
                self._busy_until = self.ms + self.erase_ms

        def shifted(byte: int) -> int:
            answer: int = shift(byte)
            return answer | (ssi._tx_buffer[0] == READ_STATUS and self.ms < self._busy_until)

        ssi._apply_command, ssi._shift_byte = counted, shifted

    @property
    def ms(self) -> float:
        """Emulated time since power-on."""
        return float(self.mcu.clock.nanos / 1e6)

    def files(self) -> bytes:
        return bytes(self.mcu.flash[FILES_START : FILES_START + BLOCK * BLOCKS])

    def run(self, ms: float) -> None:
        while self._to_send and not self._cdc.tx_fifo.full:
            self._cdc.send_serial_byte(self._to_send.pop(0))
        if self._waiting_read:
            self._hold_read(*self._waiting_read)
        self._pause.schedule(ms * 1e6)
        self._simulator.stopped = False
        while not self._simulator.stopped:
            execute_batch(self._simulator, 1)

    def run_until(self, done: Callable[[], object], limit_ms: float = 20_000) -> None:
        end = self.ms + limit_ms
        while not done():
            if self.ms > end:
                raise BoardError(f"nothing after {limit_ms} ms; serial: {bytes(self.received)!r}")
            self.run(1)

    def execute(self, code: str, limit_ms: float = 60_000) -> str:
        """Interrupt whatever runs, run code in the raw REPL, and return what it prints."""
        if not self._raw:
            self.run_until(lambda: self._cdc.dtr)
            self.run(50)
            self._to_send += b"\r\x03"
            self.run_until(lambda: self.received.endswith(b">>> "))
            self._to_send += b"\x01"
            self.run_until(lambda: self.received.endswith(b"exit\r\n>"))
            self._raw = True
        self.received.clear()
        self._to_send += code.encode() + b"\x04"
        self.run_until(lambda: self.received.endswith(b"\x04>"), limit_ms)
        output, error, _ = self.received[2:].decode().replace("\r", "").split("\x04")
        if error:
            raise BoardError(output + error)
        return output

    @contextmanager
    def usb(self) -> Iterator[str]:
        """Keep running, with the USB serial port on a loopback socket. Gives its mpremote name."""
        stop = threading.Event()
        with socket.create_server(("127.0.0.1", 0)) as server:
            server.setblocking(False)
            thread = threading.Thread(target=self._serve, args=(server, stop))
            thread.start()
            try:
                yield f"socket://127.0.0.1:{server.getsockname()[1]}"
            finally:
                stop.set()
                thread.join()

    def _serve(self, server: socket.socket, stop: threading.Event) -> None:
        client = None
        while not stop.is_set():
            self.run(1)
            try:
                if client is None:
                    client = server.accept()[0]
                    client.setblocking(False)
                    client.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                    self.received.clear()
                if self.received:
                    del self.received[: client.send(self.received)]
                data = client.recv(4096)
                if not data:
                    raise ConnectionResetError
                self._to_send += data
            except BlockingIOError:
                pass
            except ConnectionError:
                if client:
                    client.close()
                client = None
        if client:
            client.close()
