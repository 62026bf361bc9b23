"""An emulated Pico wired up as a handheld: keys on its pins, and chips on its buses."""

from typing import Any

from rp2040py.gpio_pin import GPIOPinState
from rp2040py.peripherals.i2c import R_TX_EMPTY
from rp2040py.utils.fifo import FIFO

from saurida_host.link import boards
from saurida_host.sim import sd

from .assembly import Assembly
from .pico import Pico

PIO_STEP_NS = 1e9 / 3000 - 100  # a little early, or the emulator would add a step of its own
LED = 25
PWM_DIVIDER, PWM_COMPARE, PWM_TOP, PWM_SLICE_BYTES = 0x04, 0x0C, 0x10, 0x14


class Rig(Pico, Assembly):
    """`drawn_ms` is when the last write on the I²C bus ended."""

    def __init__(self, files: bytes = b"", board: str = boards.DEFAULT) -> None:
        Pico.__init__(self, files)
        Assembly.__init__(self, board)
        self.drawn_ms = 0.0
        self._wire_i2c()
        self._wire_signals()
        if self.keyboard:
            self._wire_panel()
        else:
            self._wire_keypad()

    def _wire_keypad(self) -> None:
        row, column = self.wiring["FIRST_ROW"], self.wiring["FIRST_COLUMN"]
        self._rows, self._columns = self.mcu.gpio[row : row + 4], self.mcu.gpio[column : column + 4]
        for pin in self._rows:
            pin.add_listener(lambda *_: self._drive_columns())
        self._drive_columns()
        self._pace: Any = self.mcu.clock.create_alarm(self._step_pio)
        self._pace.schedule(PIO_STEP_NS)

    def _step_pio(self) -> None:
        """While the processor idles, the emulator steps the PIO only at alarms, and drops steps."""
        pio = self.mcu.pio[0]
        pio.machines[0].next_due_fp = pio.cycle_fp
        pio.recompute_due()
        self._pace.schedule(PIO_STEP_NS)

    def _drive_columns(self) -> None:
        self._join_fifos()
        low = self.low_columns({i for i in range(4) if self._rows[i].value == GPIOPinState.LOW})
        for i, pin in enumerate(self._columns):
            pin.set_input_value(i not in low)

    def _join_fifos(self) -> None:
        """The emulator ignores the PIO's FJOIN_RX bit, which on the chip makes the queue 8 deep."""
        machine = self.mcu.pio[0].machines[0]
        if machine.shift_ctrl >> 31 and machine.rx_fifo.size == 4 and machine.rx_fifo.empty:
            machine.rx_fifo = FIFO(8)

    def _wire_i2c(self) -> None:
        bus = self.mcu.i2c[self.wiring["I2C"]]
        message = bytearray()

        def start(repeated: bool) -> None:
            if not (self.sda_low_for or self.scl_low):  # or the controller waits for ever
                bus.complete_start()

        def connect(address: int, mode: object) -> None:
            self.bus_bytes += 1
            acknowledged = self.acknowledges(address)
            bus.complete_connect(acknowledged)
            if not acknowledged:  # the emulator empties the queue, and does not say so
                bus._set_interrupts(R_TX_EMPTY)

        def write(byte: int) -> None:
            self.bus_bytes += 1
            message.append(byte)
            bus.complete_write(True)

        def read(ack: bool) -> None:
            self.bus_bytes += 1
            bus.complete_read(self.i2c_read())

        def stop() -> None:
            if message:
                self.i2c_write(bytes(message))
                self.drawn_ms = self.ms
                message.clear()
            bus.complete_stop()

        def clocked(level: GPIOPinState, before: GPIOPinState) -> None:
            if level == GPIOPinState.LOW:
                self.sda_low_for = max(0, self.sda_low_for - 1)
                self._drive_i2c_lines()

        bus.on_start, bus.on_connect, bus.on_stop = start, connect, stop
        bus.on_write_byte, bus.on_read_byte = write, read
        self.mcu.gpio[self.wiring["SCL"]].add_listener(clocked)

    def _drive_i2c_lines(self) -> None:
        self.mcu.gpio[self.wiring["SDA"]].set_input_value(not self.sda_low_for)
        self.mcu.gpio[self.wiring["SCL"]].set_input_value(not self.scl_low)

    def _wire_panel(self) -> None:
        spi = self.mcu.spi[self.wiring["SPI"]]
        sent = bytearray()

        def transmit(byte: int) -> None:
            sent.append(byte)
            spi.complete_transmit(0)

        def wire(name: str, line: Any) -> None:
            def changed(level: GPIOPinState, before: GPIOPinState) -> None:
                self.chip.write(bytes(sent))
                sent.clear()
                line(level != GPIOPinState.LOW)

            self.mcu.gpio[self.wiring[name]].add_listener(changed)

        spi.on_transmit = transmit
        for name in "CS", "DC", "RESET":
            wire(name, getattr(self.chip, name.lower()))

    def insert(self, card: sd.Chip) -> None:
        """On SPI0 and GP17, as the PicoCalc has it."""
        spi = self.mcu.spi[0]
        spi.on_transmit = lambda byte: spi.complete_transmit(card.exchange(bytes([byte]))[0])
        self.mcu.gpio[17].add_listener(lambda level, _: card.cs(level != GPIOPinState.LOW))

    def _wire_signals(self) -> None:
        def blinked(level: GPIOPinState, before: GPIOPinState) -> None:
            self.blinks += level == GPIOPinState.HIGH

        pwm, registers = self.mcu.pwm, {PWM_COMPARE: 0}
        write, started_ms = pwm.write_uint32, -1.0

        def written(offset: int, value: int) -> None:
            nonlocal started_ms
            write(offset, value)
            registers[offset % PWM_SLICE_BYTES] = value
            # A note that cuts another short is written twice: `PWM.freq` sets the duty too.
            if offset % PWM_SLICE_BYTES == PWM_COMPARE and value and self.ms > started_ms + 1:
                started_ms = self.ms
                clocks = registers[PWM_DIVIDER] / 16 * (registers[PWM_TOP] + 1)
                self.beeps.append(round(125e6 / clocks))

        pwm.write_uint32 = written
        self.mcu.gpio[LED].add_listener(blinked)

    def hold(self, keys: set[str]) -> None:
        super().hold(keys)
        if not self.keyboard:
            self._drive_columns()

    def run(self, ms: float) -> None:
        self._drive_i2c_lines()
        super().run(ms)

    def settle(self) -> None:
        quiet = 0
        while quiet < 20:
            self.run(1.7)
            quiet = quiet + 1 if self.mcu.core.waiting else max(0, quiet - 5)
