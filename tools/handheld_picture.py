"""A drawing of the OLED handheld, around the pixels in the memory of its display's model."""

from matplotlib.font_manager import FontProperties, findfont
from PIL import Image, ImageDraw, ImageFont

from saurida_host.page.icon import AMBER, SEA
from saurida_host.sim.board import KEYS, LEGENDS, Simulator

DOT = 6  # a pixel of the display. Every length here is in those
WIDTH, HEIGHT, CAPTION, GAP = 160, 222, 20, 12
SCREEN, KEYPAD = (16, 24), (12, 103)
KEY, PITCH = (31, 24), (35, 28)
LIGHT, GREY = "#d8f6ff", "#76828a"


def draw(simulator: Simulator, caption: str) -> Image.Image:
    image = Image.new("RGBA", (DOT * WIDTH, DOT * (HEIGHT + CAPTION)))
    pen = ImageDraw.Draw(image)

    def box(x: float, y: float, width: float, height: float, radius: float, fill: str) -> None:
        corners = DOT * x, DOT * y, DOT * (x + width) - 1, DOT * (y + height) - 1
        pen.rounded_rectangle(corners, DOT * radius, fill)

    def write(x: float, y: float, text: str, size: float, fill: str) -> None:
        font = ImageFont.truetype(findfont(FontProperties(weight="bold")), DOT * size)
        pen.text((DOT * x, DOT * y), text, fill, font, anchor="mm")

    box(0, 0, WIDTH, HEIGHT, 16, AMBER)
    box(3, 3, WIDTH - 6, HEIGHT - 6, 13, SEA)
    write(WIDTH / 2, 11.5, "S A U R I D A", 7, "white")
    box(SCREEN[0] - 5, SCREEN[1] - 5, 138, 74, 4, "black")
    for y in range(64):
        for x in range(128):
            if simulator.chip.pixel(x, y):
                box(SCREEN[0] + x, SCREEN[1] + y, 1, 1, 0, LIGHT)
    for i, key in enumerate(KEYS):
        x, y = KEYPAD[0] + i % 4 * PITCH[0], KEYPAD[1] + i // 4 * PITCH[1]
        box(x, y, *KEY, 4, AMBER if key == "#" else "#b9e0ea" if key.isalpha() else "white")
        write(x + KEY[0] / 2, y + (9 if key in LEGENDS else 12), key, 11, "black")
        write(x + KEY[0] / 2, y + 18.5, LEGENDS.get(key, ""), 5.5, "black")
    write(WIDTH / 2, HEIGHT + CAPTION / 2, caption, 9, GREY)
    return image


def side_by_side(images: list[Image.Image]) -> Image.Image:
    """Drawn large and then halved, which smooths the corners."""
    step = DOT * (WIDTH + GAP)
    sheet = Image.new("RGBA", (len(images) * step - DOT * GAP, images[0].height))
    for i, image in enumerate(images):
        sheet.paste(image, (i * step, 0))
    return sheet.reduce(2)
