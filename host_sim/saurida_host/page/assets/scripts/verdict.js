// The verdict view: the answer first, and then the charts that it rests on.
import { drawSpecimen } from "page/board.js";
import { machine, practising } from "page/calculator.js";
import { drawHistogram, drawMortality } from "page/charts.js";
import { $, fillList } from "page/dom.js";
import { drawGauge } from "page/gauge.js";
import { drawGrowth } from "page/growth.js";
import { date, ENGLISH, percent, say, sentence, sentences } from "page/language.ts";

const TONES = { true: "bad", false: "good", null: "unsure" };
const WORKING = { lacking: { key: "app.working" } };
const NOTHING_YET = { verdict: WORKING, mortality: WORKING, growth: {}, hauls: {} };

const hasRoom = (id) => $(id).clientWidth > 0;

let last = { name: "" };

// A generator, as the results take a while. Until they come, the sample's last ones stay, faded.
export function* drawVerdict() {
  const tally = machine.call("tally");
  $("welcome").hidden = Boolean(tally.name);
  $("verdict").hidden = $("charts").hidden = !tally.name;
  if (!tally.name) return drawSpecimen($("specimen"));
  const name = JSON.stringify(tally.name);
  if (name !== last.name) last = { ...NOTHING_YET, name };
  for (let drawn = null; drawn !== "growth"; yield) {
    machine.call("results");
    machine.workAWhile("work_on_results");
    const found = machine.call("results");
    const reached = found.growth ? "growth" : found.verdict ? "verdict" : "";
    if (reached !== drawn) draw(tally, (last = { ...last, ...found }), !reached);
    if (!reached && found.read < 1) $("subject").textContent = say("app.reading_samples", { share: percent(found.read) });
    drawn = reached;
  }
}

function draw(open, { verdict, mortality, growth, hauls }, stale) {
  const tally = { ...open, ...hauls };
  $("verdict-view").classList.toggle("stale", stale);
  // Words before pictures, which are drawn to fit the room that the words leave.
  drawAnswer(tally, verdict);
  $("histogram-caption").textContent = verdict.fitted ? say("app.line_is_the_model") : "";
  $("mortality-figure").hidden = !verdict.headline && !mortality.points;
  $("growth-figure").hidden = !growth.times;
  if (hasRoom("growth")) drawGrowth(growth, tally.unit);
  if (hasRoom("mortality")) drawMortality(tally, mortality);
  if (hasRoom("gauge")) drawGauge($("gauge"), verdict);
  if (!tally.catches) $("histogram").textContent = sentence(tally.lacking);
  else if (hasRoom("histogram")) drawHistogram($("histogram"), tally, stale ? [] : verdict.fitted);
}

function drawAnswer({ name, dates = [], open, notes = [] }, verdict) {
  const { headline, finding, lacking, askable, advice = [], warnings = [], assumed = [] } = verdict;
  const own = open && !practising; // a lesson goes by the keys
  $("subject").textContent = [say(name.key, name.figures), [...new Set(dates)].filter(Boolean).map(date).join(" – ")].filter(Boolean).join(" · ");
  $("which").hidden = !own;
  $("maturity").textContent = sentences(notes);
  $("verdict").dataset.tone = TONES[verdict.too_heavy] ?? "";
  $("headline").textContent = sentence(headline ?? { key: "app.question" });
  $("finding").textContent = sentences(finding ?? [{ key: "app.no_answer_yet", figures: { cause: lacking } }]);
  $("english").textContent = sentences(headline ? [headline, ...finding, ...advice] : [lacking], ENGLISH);
  $("further").hidden = !(own && headline);
  $("ask").hidden = !(askable && own);
  $("advice").textContent = sentences(advice);
  fillList($("cautions"), warnings);
  fillList($("assumptions"), assumed);
  $("grounds").hidden = !assumed.length;
  $("values").hidden = !own || !(headline || verdict.about_values);
  $("gauge").hidden = !headline;
}
