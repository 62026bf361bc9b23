"""A passive piezo buzzer. A timer ends each note, so that no key waits for it."""

from machine import PWM, Pin, Timer

__all__ = ["NOTES", "Buzzer"]

# Hertz and milliseconds: a short chirp, a middle note, and a long low growl.
NOTES = {"saved": (2700, 40), "ask": (1200, 200), "refused": (400, 400)}


class Buzzer:
    def __init__(self, pin: int) -> None:
        self._pwm = PWM(Pin(pin))
        self._pwm.duty_u16(0)
        self._timer = Timer()

    def play(self, sound: str) -> None:
        hertz, ms = NOTES[sound]
        self._pwm.freq(hertz)
        self._pwm.duty_u16(32768)
        self._timer.init(mode=Timer.ONE_SHOT, period=ms, callback=self._stop)

    def _stop(self, timer: object) -> None:
        self._pwm.duty_u16(0)
