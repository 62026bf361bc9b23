// The verdict's picture: the spawning that the stock keeps, and its interval, against the limit.
import { shape } from "page/dom.js";
import { percent, say } from "page/language.ts";
import { picture } from "page/plot.js";

export function drawGauge(box, { spr, low, high, limit, target }) {
  const description = say("app.gauge_in_words", { spr: percent(spr), low: percent(low), high: percent(high), limit: percent(limit) });
  const { svg, em, width, label } = picture(box, description);
  const x = (share) => 0.6 * em + share * (width - 1.2 * em);
  const [top, bottom] = [1.6 * em, 3.6 * em];
  const middle = (top + bottom) / 2;
  for (const [zone, from, to] of [["under", 0, limit], ["between", limit, target], ["over", target, 1]]) {
    shape(svg, "rect", { class: zone, x: x(from), y: top, width: x(to) - x(from), height: bottom - top });
  }
  shape(svg, "line", { class: "limit", x1: x(limit), x2: x(limit), y1: top, y2: bottom + 1.1 * em });
  shape(svg, "line", { class: "interval", x1: x(low), x2: x(high), y1: middle, y2: middle });
  shape(svg, "circle", { cx: x(spr), cy: middle, r: 0.42 * em });
  label(percent(spr), { class: "estimate", x: Math.min(Math.max(x(spr), 1.2 * em), width - 1.6 * em), y: top - 0.4 * em });
  const under = (text, at, anchor) => label(text, { x: at, y: bottom + 1.05 * em, "text-anchor": anchor });
  under(say("app.limit", { share: percent(limit) }), x(limit) - 0.3 * em, "end");
  const left = under(say("app.target", { share: percent(target) }), x(target), "start");
  const right = under(say("app.unfished"), x(1), "end");
  if (left.getComputedTextLength() + right.getComputedTextLength() + em > x(1) - x(target)) right.textContent = percent(1);
  label(say("app.gauge_caption"), { class: "caption", x: width / 2, y: bottom + 2.35 * em });
}
