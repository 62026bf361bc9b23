// The charts of one sample. They only place the numbers that the firmware's methods return.
import { $, shape } from "page/dom.js";
import { number, say, sentence, sentences } from "page/language.ts";
import { axes, picture, ticks } from "page/plot.js";

// A plus group has no upper limit, and is drawn as wide as the class before it.
const edgesOf = ({ limits, catches }) =>
  limits.length > catches.length ? limits : [...limits, 2 * limits.at(-1) - limits.at(-2)];

const listed = (points, unit) => points.map(([x, y]) => `${number(x)} ${unit}: ${number(y)}`).join("; ");

function lengthAxis(tally) {
  const edges = edgesOf(tally);
  return { left: edges[0], right: edges.at(-1), xLabel: say("app.length_axis", tally) };
}

function drawBars({ svg, x, y }, tally) {
  const edges = edgesOf(tally);
  return tally.catches.map((count, i) =>
    shape(svg, "rect", { x: x(edges[i]), y: y(count), width: 0.95 * (x(edges[i + 1]) - x(edges[i])), height: y(0) - y(count) }),
  );
}

// `fitted` is the catch that a model expects of each class.
export function drawHistogram(box, tally, fitted = []) {
  const { limits, catches, unit } = tally;
  const plot = axes(box, {
    ...lengthAxis(tally), top: Math.max(...catches, ...fitted), whole: 1, yLabel: say("app.fish_axis"),
    description: say("app.histogram_in_words", { classes: listed(catches.map((count, i) => [limits[i], count]), unit) }),
  });
  drawBars(plot, tally);
  const edges = edgesOf(tally);
  if (fitted.length) plot.line(fitted.map((count, i) => [plot.x((edges[i] + edges[i + 1]) / 2), plot.y(count)]));
}

// The small histogram above a phone's keys, with the class of the latest fish picked out.
export function drawStrip(tally) {
  const { svg, width, height, label } = picture($("strip"));
  if (!width) return;
  if (!tally.catches) {
    label(say(tally.open ? "app.histogram_grows" : "app.press_to_start"), { x: width / 2, y: height / 2 + 4 });
    return;
  }
  const { left, right } = lengthAxis(tally);
  const top = Math.max(...tally.catches, 4);
  const x = (length) => 14 + ((length - left) / (right - left)) * (width - 28);
  const y = (count) => height - 15 - (count / top) * (height - 19);
  const bars = drawBars({ svg, x, y }, tally);
  if (tally.latest) bars[tally.limits.findLastIndex((lower) => lower <= tally.latest)]?.classList.add("latest");
  const classWidth = tally.limits[1] - tally.limits[0];
  for (const length of ticks(left, right, 9, classWidth)) label(number(length), { x: x(length), y: height - 3 });
}

export function drawMortality(tally, { points, curve = [], per, lacking, warnings = [] }) {
  $("doubts").textContent = sentences(warnings);
  if (!points?.length || !tally.catches) {
    $("mortality").textContent = sentence(lacking ?? { key: "app.f_needs_classes" });
    return;
  }
  const plot = axes($("mortality"), {
    ...lengthAxis(tally), top: Math.max(...[...points, ...curve].map(([, f]) => f)), yLabel: say(per === "month" ? "app.f_per_month" : "app.f_per_year"),
    description: say("app.f_in_words", { points: listed(points, tally.unit) }),
  });
  if (curve.length) plot.line(curve.map(([length, f]) => [plot.x(length), plot.y(f)]));
  for (const [length, f] of points) shape(plot.svg, "circle", { cx: plot.x(length), cy: plot.y(f), r: 0.3 * plot.em });
}
