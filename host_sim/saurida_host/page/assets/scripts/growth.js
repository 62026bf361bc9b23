// Samples in time: each a histogram on its side, with the year's broods growing through them.
import { $, shape } from "page/dom.js";
import { monthName, say } from "page/language.ts";
import { axes } from "page/plot.js";

export function drawGrowth({ limits, times, catches, linf, k, cohorts = [] }, unit) {
  const figures = { linf, k, unit, samples: times.length };
  $("growth-caption").textContent = say(linf ? "app.broods" : "app.peaks", figures);
  const gaps = times.slice(1).map((time, i) => time - times[i]).sort((a, b) => a - b);
  const room = gaps[gaps.length >> 1] ?? 1 / 12; // for the longest bar, in years
  const [left, right] = [times[0] - Math.max(room, 1 / 12), times.at(-1) + room / 4];
  const plot = axes($("growth"), {
    left, right, top: Math.max(limits.at(-1), linf ?? 0), yLabel: say("app.length_axis", figures),
    description: say(linf ? "app.broods_in_words" : "app.peaks_in_words", figures),
  });
  const { svg, x, y } = plot;
  times.forEach((time, j) => {
    const most = Math.max(...catches[j]);
    shape(svg, "line", { x1: x(time), x2: x(time), y1: y(0), y2: y(limits.at(-1)) });
    catches[j].forEach((count, i) => {
      const width = (0.9 * count * (x(time) - x(time - room))) / most;
      if (count) shape(svg, "rect", { x: x(time) - width, width, y: y(limits[i + 1]), height: 0.92 * (y(limits[i]) - y(limits[i + 1])) });
    });
  });
  for (const cohort of cohorts) plot.line(cohort.map(([time, length]) => [x(time), y(length)]));
  markMonths(plot, left, right);
}

// As many as there is room for, at each month's middle. A long run has only its years.
function markMonths({ x, y, em, label }, left, right) {
  const step = [1, 2, 3, 6, 12, 24, 60, 120].find((months) => x(months / 12) - x(0) > 2.6 * em) ?? 600;
  for (let month = Math.ceil((12 * left) / step) * step; month + 0.5 <= 12 * right; month += step) {
    label(month % 12 ? monthName(month % 12) : month / 12, { x: x((month + 0.5) / 12), y: y(0) + 1.15 * em });
  }
}
