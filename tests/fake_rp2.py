"""Enough of `rp2` and `machine` to run the keypad driver and its PIO program on CPython."""

import types

from tools.emulators.keypad import low_columns

NAMES = ["isr", "osr", "null", "pindirs", "pins", "x", "y", "x_not_y", "not_osre", "block"]


def asm_pio(**_):
    def assemble(function):
        program = []
        scope = {name: name for name in NAMES} | {"rel": int, "range": range}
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
        self.freq, self.fifo, self.held = freq, [], set()
        self.values = dict.fromkeys(NAMES, 0)
        self.pc, self.shifted, self.interrupts = 0, 32, True

    def irq(self, handler, hard):
        self.handler = handler

    def active(self, on):
        pass

    def rx_fifo(self):
        return len(self.fifo)

    def get(self):
        return self.fifo.pop(0)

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
            self.shifted *= args[0] != "osr"
        elif name == "in_":
            low = low_columns(self.held, {i for i in range(4) if values["pindirs"] >> i & 1})
            values["isr"] = values["isr"] << 4 | sum(1 << i for i in range(4) if i not in low)
        elif name == "out":
            self.shifted += args[1]
        elif name == "push":
            self.fifo.append(values["isr"])
        elif name == "jmp":
            tests = {"x_not_y": values["x"] != values["y"], "not_osre": self.shifted < 32}
            if len(args) == 1 or tests[args[0]]:
                self.pc = self.labels[args[-1]]
        if self.fifo and self.interrupts:
            self.handler(self)


class Pin:
    IN = PULL_UP = 0

    def __init__(self, *_):
        pass


MODULES = {
    "rp2": types.SimpleNamespace(
        asm_pio=asm_pio, StateMachine=StateMachine, PIO=types.SimpleNamespace(IN_LOW=0, JOIN_RX=0)
    ),
    "machine": types.SimpleNamespace(Pin=Pin),
}
