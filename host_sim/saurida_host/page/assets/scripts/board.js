// A fish on a measuring board, for the student to read.
import { $, shape } from "page/dom.js";
import { say } from "page/language.ts";
import { picture } from "page/plot.js";

const BOARD_CM = 30;
// A lizardfish 100 long, with its snout at the origin.
const FINS = "M33 -6 L39 -15 L48 -6Z M72 -4 L75 -7 L77 -3Z M30 6 L40 13 L40 6Z M66 5 L70 9 L77 3Z M84 -2 L100 -9 L93 0 L100 9 L84 2Z";
const BODY = "M0 0 C8 -7 30 -8 50 -6.5 S78 -3 87 -2 L87 2 C75 4 55 7.5 35 7 S6 5 0 0Z";

export const drawSpecimen = (box) => drawBoard(box, 24.6);

export function drawBoard(box, length) {
  const { svg, em, width, height, label } = picture(box, say("app.fish_on_board", { length }));
  const x = (cm) => 8 + (cm / (BOARD_CM + 1)) * (width - 8);
  const rule = height - 2 * em;
  shape(svg, "rect", { class: "wood", width, height, rx: 4 });
  shape(svg, "rect", { class: "stop", width: x(0), height });
  for (let cm = 1; cm <= BOARD_CM; cm++) {
    shape(svg, "line", { x1: x(cm), x2: x(cm), y1: rule, y2: rule + (cm % 2 ? 0.55 : 0.85) * em });
    if (cm % 2 === 0) label(cm, { x: x(cm), y: height - 0.25 * em });
  }
  const scale = (x(length) - x(0)) / 100;
  const depth = Math.min(scale, rule / 30);
  const fish = shape(svg, "g", { transform: `translate(${x(0)} ${rule - 13.5 * depth}) scale(${scale} ${depth})` });
  shape(fish, "path", { class: "fin", d: FINS });
  shape(fish, "path", { class: "body", d: BODY });
  shape(fish, "circle", { cx: 7, cy: -1.5, r: 1.1 });
  shape(svg, "line", { class: "tail", x1: x(length), x2: x(length), y1: 4, y2: rule + 0.5 * em });
}
