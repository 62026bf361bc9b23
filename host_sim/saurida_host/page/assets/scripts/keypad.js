// Fingers, the mouse and a PC's keyboard, turned into the handheld's sixteen keys.
import { caliper } from "page/caliper.ts";

const KEYBOARD = {
  Enter: "#", ".": "*", ",": "*", ArrowUp: "A", ArrowDown: "B", Backspace: "C", Delete: "C", Escape: "D",
};
const buttons = new Map([...document.querySelectorAll("[data-key]")].map((button) => [button.dataset.key, button]));

export const ring = (next) => buttons.forEach((button, key) => button.classList.toggle("next", key === next));

export function watchKeys(pressed, measured) {
  function press(key) {
    buttons.get(key).classList.add("down");
    setTimeout(() => buttons.get(key).classList.remove("down"), 100);
    pressed(key);
  }

  // A key counts as it is touched: a wet finger that slides, or two thumbs that overlap, make no
  // click. A click that follows no touch is from the keyboard or a screen reader.
  buttons.forEach((button, key) => {
    let lifted = -Infinity;
    button.onpointerdown = (event) => event.button === 0 && press(key);
    button.onpointerup = (event) => (lifted = event.timeStamp);
    button.onclick = (event) => event.timeStamp - lifted > 500 && press(key);
  });

  // A click leaves no button in focus, so that Enter stays OK. Tab and Enter still work them.
  document.addEventListener("mousedown", (event) => {
    if (!event.target.closest?.("main :is(button, summary)") || event.target.closest("#assess")) return;
    event.preventDefault();
    document.activeElement.blur();
  });

  const measuring = caliper({ press, measured });
  document.addEventListener("keydown", (event) => {
    if (document.body.dataset.view === "assess" || event.target.matches("select")) return;
    const key = KEYBOARD[event.key] ?? event.key?.toUpperCase();
    const taken = document.querySelector("dialog[open]") || (event.key === "Enter" && event.target.matches("main :is(button, summary)"));
    const shortcut = event.metaKey || event.ctrlKey !== event.altKey; // both at once are AltGr
    if (taken || shortcut) return;
    if (measuring(event.key ?? "")) return event.preventDefault();
    if (!buttons.has(key)) return;
    event.preventDefault();
    if (!(event.repeat && key === "#")) press(key); // a held key must not count fish
  });
}
