// Blank pictures and axes, drawn at the size of their box so that their text stays legible.
import { shape } from "page/dom.js";
import { number } from "page/language.ts";

export const rounded = (value, digits = 4) => Number(value.toPrecision(digits));

export function ticks(low, high, most, smallest = 0) {
  const rough = (high - low) / Math.max(most, 2);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = Math.max(smallest, [1, 2, 5, 10].find((n) => n * power >= rough) * power);
  const first = Math.ceil(low / step - 1e-9);
  const count = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length: count }, (_, i) => rounded((first + i) * step, 12));
}

// `description` is what a screen reader gets in its place.
export function picture(box, description = "") {
  box.replaceChildren();
  const em = parseFloat(getComputedStyle(box).fontSize);
  const { clientWidth: width, clientHeight: height } = box;
  const svg = shape(box, "svg", { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": description });
  const label = (text, at) => shape(svg, "text", { "text-anchor": "middle", ...at }, text);
  const line = (points) => shape(svg, "polyline", { points: points.join(" ") });
  return { svg, em, width, height, label, line };
}

// Without `xLabel` the caller marks the x axis.
export function axes(box, { left, right, top, whole, xLabel, yLabel, description }) {
  const blank = picture(box, description);
  const { svg, em, width, height, label } = blank;
  const ceiling = 1.06 * (top || 1);
  const levels = ticks(0, ceiling, Math.min(7, height / em / 2.5), whole);
  const margin = (1.9 + 0.58 * Math.max(...levels.map((level) => number(level).length))) * em;
  const foot = (xLabel ? 2.7 : 1.6) * em;
  const x = (value) => margin + ((value - left) / (right - left)) * (width - margin - em);
  const y = (value) => height - foot - (value / ceiling) * (height - foot - 0.6 * em);
  for (const level of levels) {
    shape(svg, "line", { x1: x(left), x2: x(right), y1: y(level), y2: y(level) });
    label(number(level), { x: margin - 0.4 * em, y: y(level) + 0.35 * em, "text-anchor": "end" });
  }
  label(yLabel, { transform: `translate(${0.9 * em} ${y(ceiling / 2)}) rotate(-90)` });
  if (xLabel) {
    for (const value of ticks(left, right, width / em / 3.5)) label(number(value), { x: x(value), y: y(0) + 1.15 * em });
    label(xLabel, { x: (x(left) + x(right)) / 2, y: height - 0.3 * em });
  }
  return { ...blank, x, y };
}
