"""A Pico with a 128x64 OLED. Pins are GP numbers."""

DISPLAY = "ssd1306"
I2C, SDA, SCL = 0, 4, 5
I2C_HZ = 400_000
FIRST_ROW = 6  # rows on GP6 to GP9
FIRST_COLUMN = 10  # columns on GP10 to GP13
BUZZER = 15  # or None
