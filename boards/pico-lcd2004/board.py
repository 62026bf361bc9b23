"""A Pico with a 20x4 character LCD. Pins are GP numbers."""

DISPLAY = "lcd2004"
I2C, SDA, SCL = 0, 4, 5
I2C_HZ = 100_000  # the PCF8574's limit
FIRST_ROW = 6  # rows on GP6 to GP9
FIRST_COLUMN = 10  # columns on GP10 to GP13
BUZZER = 15  # or None
