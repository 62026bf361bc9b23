"""A sample's identity: 64 random bits near the start of its log, so that every copy has them."""

import os
import time
from hashlib import sha256
from struct import unpack

from saurida.messages import Message

from ._files import StorageError
from ._log import IDENTITY_HIGH, IDENTITY_LOW, MARK, encode


def random_words(salt: int) -> tuple[int, int]:
    """Two of 32 bits. A Pico's one source of noise is an oscillator, so the clock is mixed in."""
    if hasattr(os, "urandom"):
        noise = os.urandom(16)
    else:
        with open("/dev/urandom", "rb") as file:  # in a browser, this is its own generator
            noise = file.read(16)
    microseconds = getattr(time, "ticks_us", time.time)()
    high, low = unpack("<II", sha256(noise + repr((microseconds, salt)).encode()).digest()[:8])
    return high, low


def slots(identity: str, number: int) -> bytes:
    """Those of an identity, or with "" of a new one."""
    high, low = _parse(identity) if identity else random_words(number)
    return (encode(MARK, IDENTITY_HIGH, high) + encode(MARK, IDENTITY_LOW, low)) * 2


def _parse(identity: str) -> tuple[int, int]:
    if len(identity) != 17 or identity[0] != "s" or identity[1:].strip("0123456789abcdef"):
        raise StorageError(Message("storage.bad_identity", identity=identity[:40]))
    return int(identity[1:9], 16), int(identity[9:], 16)
