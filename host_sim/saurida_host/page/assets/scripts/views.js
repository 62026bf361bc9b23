// Which view is on show. A wide screen always shows the keypad, and has the verdict in its place.
import { recalled, remember } from "page/preferences.ts";

const tabs = [...document.querySelectorAll("nav [data-view]")];
let chosen = recalled("view", "keypad");

export const showing = (view) => document.body.dataset.view === view;

export function show(view = chosen) {
  chosen = view;
  remember("view", view === "assess" ? view : "keypad");
  const offered = tabs.some((tab) => tab.dataset.view === view && tab.offsetWidth);
  document.body.dataset.view = offered ? view : "verdict";
  tabs.forEach((tab) => tab.setAttribute("aria-current", showing(tab.dataset.view)));
}

export function watchViews(changed) {
  const go = (view) => {
    show(view);
    changed();
  };
  for (const button of document.querySelectorAll("button[data-view]")) button.onclick = () => go(button.dataset.view);
  addEventListener("resize", () => go());
  show();
}
