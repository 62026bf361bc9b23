"""Enough of `rp2`, `machine` and `time` to run the drivers on CPython, wired to `desk.Desk`."""

import types

desk = None  # the one that has power

NAMES = ["isr", "osr", "null", "pindirs", "pins", "x", "y", "x_not_y", "block"]
WORD = 0xFFFFFFFF


def asm_pio(**_):
    def assemble(function):
        program = []
        scope = {name: name for name in NAMES}
        scope |= {"rel": int, "range": range, "invert": lambda name: "~" + name}
        for name in "label", "mov", "set", "in_", "jmp", "out", "push", "irq":
            scope[name] = lambda *args, name=name: program.append((name, *args))
        types.FunctionType(function.__code__, scope)()
        return program

    return assemble


class StateMachine:
    """One instruction for each `step`, as the RP2040's data sheet defines them."""

    def __init__(self, _, program, freq, **__):
        self.code = [line for line in program if line[0] != "label"]
        self.labels = {
            line[1]: sum(other[0] != "label" for other in program[:at])
            for at, line in enumerate(program)
            if line[0] == "label"
        }
        assert len(self.code) <= 32
        self.freq, self.fifo, self.running = freq, [], False
        self.values = dict.fromkeys(NAMES, 0) | {"~null": WORD}
        self.restart()
        desk.scanner = self

    def restart(self):
        self.pc = self.values["isr"] = 0

    def irq(self, handler, hard):
        self.handler = handler

    def active(self, on):
        self.running = on

    def exec(self, text):
        assert text == "set(pindirs, 15)"
        self.values["pindirs"] = 15

    def rx_fifo(self):
        return len(self.fifo)

    def get(self):
        assert self.fifo[0] < 1 << 30, "MicroPython would allocate in a hard interrupt"
        return self.fifo.pop(0)

    def columns(self):
        low = desk.low_columns({i for i in range(4) if self.values["pindirs"] >> i & 1})
        return sum(1 << i for i in range(4) if i not in low)

    def step(self):
        name, *args = self.code[self.pc]
        values = self.values
        if name == "push" and len(self.fifo) == 8:
            return
        self.pc = (self.pc + 1) % len(self.code)
        if name == "set":
            values[args[0]] = args[1]
        elif name == "mov":
            values[args[0]] = values[args[1]]
        elif name == "in_":
            bits = self.columns() if args[0] == "pins" else values[args[0]] % (1 << args[1])
            values["isr"] = (values["isr"] << args[1] | bits) & WORD
        elif name == "out":
            values["osr"] = values["osr"] << args[1] & WORD
        elif name == "push":
            self.fifo.append(values["isr"])
            values["isr"] = 0
        elif name == "jmp" and (len(args) == 1 or values["x"] != values["y"]):
            self.pc = self.labels[args[-1]]


class Pin:
    IN = OUT = OPEN_DRAIN = PULL_UP = IRQ_FALLING = 0

    def __init__(self, number, *_, value=None):
        self.number = number
        if value is not None:
            self.value(value)

    def init(self, *_, value):
        self.value(value)

    def value(self, level=None):
        return desk.read_pin(self.number) if level is None else desk.write_pin(self.number, level)

    __call__ = value

    def irq(self, handler, trigger=None):
        desk.pin_handlers[self.number] = handler


class I2C:
    def __init__(self, _, freq, **__):
        self.freq = freq

    def writeto(self, address, data):
        self._select(address, len(data))
        desk.i2c_write(data)
        return len(data)

    def readfrom(self, address, size):
        self._select(address, size)
        desk.read_ended_ms = desk.ms
        return bytes(desk.i2c_read() for _ in range(size))

    def _select(self, address, size):
        if desk.sda_low_for or desk.scl_low:
            desk.spend(50)
            raise OSError(110)
        acknowledged = desk.acknowledges(address)
        count = 1 + size * acknowledged
        desk.bus_bytes += count
        desk.spend(9000 * count / self.freq)
        if not acknowledged:
            raise OSError(5)


class SPI:
    def __init__(self, _, baudrate, **__):
        self.init(baudrate)

    def init(self, baudrate):
        self.divider = self._clock() / baudrate

    def _clock(self):
        """Compare main.c with clocks_extra.c, in MicroPython 1.25's rp2 port."""
        return 125e6 if desk.naps else 48e6

    def write(self, data):
        hertz = self._clock() / self.divider
        if round(hertz) <= 25e6:  # the rate in the maker's own code
            desk.chip.write(data)
        desk.spend(8000 * len(data) / hertz)


class PWM:
    def __init__(self, pin):
        self.hertz = 0

    def freq(self, hertz):
        self.hertz = hertz

    def duty_u16(self, duty):
        if duty:
            desk.beeps.append(self.hertz)


class Timer:
    ONE_SHOT, PERIODIC = 0, 1

    def init(self, mode, period, callback):
        self.mode, self.period, self.callback = mode, period, callback
        desk.timers[self] = desk.ms + period

    def deinit(self):
        desk.timers.pop(self, None)

    def fire(self):
        self.init(self.mode, self.period, self.callback) if self.mode else self.deinit()
        self.callback(self)


class SoftReset(BaseException):
    pass


def soft_reset():
    raise SoftReset


MODULES = {
    "rp2": types.SimpleNamespace(
        asm_pio=asm_pio, StateMachine=StateMachine, PIO=types.SimpleNamespace(IN_LOW=0, JOIN_RX=0)
    ),
    "machine": types.SimpleNamespace(
        Pin=Pin,
        I2C=I2C,
        SPI=SPI,
        PWM=PWM,
        Timer=Timer,
        soft_reset=soft_reset,
        lightsleep=lambda ms: desk.nap(ms),
    ),
}
TIME = {
    "sleep_ms": lambda ms: desk.rest(ms),
    "sleep_us": lambda us: desk.spend(us / 1000),
    "ticks_ms": lambda: desk.ticks(),
    "ticks_diff": lambda a, b: (a - b + (1 << 29)) % (1 << 30) - (1 << 29),
}
