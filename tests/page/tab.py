"""The page in a Chromium tab, as a user works it."""

_PRESS = """keys => [...keys].forEach(
  key => document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true })))"""

_ON_A_PC = {"C": "Delete"}  # after a digit, a C waits a moment in case it begins "cm"
# For three frames, as one answer may lead to the next question.
_IDLE = """async () => {
  for (let frames = 0; frames < 3; frames++) {
    if (document.querySelector("body:not(:has(dialog)) [aria-busy=true]")) frames = -1;
    else if (document.body.dataset.view !== "assess") break;
    await new Promise(requestAnimationFrame);
  }
  return true;
}"""


class Tab:
    def __init__(self, profile, url):
        self.profile = profile
        self.page = profile.new_page()
        self.page.goto(url)
        self.settle()

    def settle(self):
        self.page.locator("body[aria-busy=false]").wait_for()
        self.page.wait_for_function(_IDLE, timeout=120_000)

    def text(self, selector):
        self.settle()
        return self.page.text_content(selector)

    def display(self):
        """As a screen reader gets it."""
        return self.text("[role=status]#display")

    def press(self, keys):
        """All at once, which is quicker than typing."""
        self.page.evaluate(_PRESS, [_ON_A_PC.get(key, key) for key in keys.replace(" ", "")])
        return self.display()

    def click(self, selector):
        self.page.click(selector)
        self.settle()

    def view(self, name):
        self.click(f"nav [data-view={name}]")

    def reload(self):
        self.page.reload()
        return self.display()

    def choose(self, *paths):
        """The words of the question that follows, or else of the assessment."""
        self.page.set_input_files("#file", paths)
        self.settle()
        return self.page.locator("#assess, dialog").last.inner_text()

    def answer(self, button):
        self.page.click(f"dialog #{button}")
        self.settle()

    def tap(self, words):
        self.page.get_by_role("button", name=words).first.click()
        self.settle()

    def fill(self, name, text):
        self.page.fill(f"[name={name}]", text)
        self.page.press(f"[name={name}]", "Enter")
        self.settle()

    def download(self, selector):
        with self.page.expect_download() as download:
            self.page.click(selector)
        return download.value.path()

    def save(self, answer="yes"):
        self.view("samples")
        path = self.download("#save")
        self.answer(answer)
        self.page.locator("#said", has_text="marked as saved").wait_for()
        self.settle()
        return path

    def csv(self, number):
        self.view("samples")
        return self.download(f"#list li:has(.number:text-is('{number}')) .csv").read_bytes()

    def samples(self):
        self.view("samples")
        return [" ".join(row.split()) for row in self.page.locator("#list .open").all_inner_texts()]

    def chart(self, name):
        self.settle()
        return self.page.get_attribute(f"#{name} svg", "aria-label")

    def is_whole_on_screen(self, selector):
        box, screen = self.page.locator(selector).bounding_box(), self.page.viewport_size
        across = box["x"] >= 0 and box["x"] + box["width"] <= screen["width"]
        return across and box["y"] >= 0 and box["y"] + box["height"] <= screen["height"]

    def scrolls(self, selector="html"):
        script = "x => x.scrollHeight > x.clientHeight || x.scrollWidth > x.clientWidth"
        return self.page.eval_on_selector(selector, script)
