// The list of samples, and which of them are nowhere else yet.
import { machine, practising, withSamples } from "page/calculator.js";
import { askToKeepStorage } from "page/device.js";
import { $, element } from "page/dom.js";
import { enqueue } from "page/jobs.js";
import { date as dated, language, say } from "page/language.ts";
import { stray } from "page/lessons.js";
import { agrees } from "page/question.tsx";
import { saveSample } from "page/saving.ts";
import { show, showing } from "page/views.js";

let drawn;

async function open(number, closed) {
  const question = { title: say("app.sample", { number }), text: { key: "app.reopen" }, yes: "app.open_for_keying" };
  if (closed && !practising && !(await agrees(question))) return;
  enqueue(async () => {
    stray();
    await withSamples(() => machine.call("open", number));
    show("keypad");
  });
}

function row({ number, species, date, station, fish, raised, saved, current, closed }) {
  const cell = (className, text) => element("span", { className }, text);
  const words = ({ key, figures }) => say(key, figures);
  const facts = [dated(date), say(station ? "app.at_station" : "app.no_station", { station }), raised && words(raised), !closed && say("app.open")];
  const opener = element(
    "button", { type: "button", className: "open", onclick: () => open(number, closed) },
    cell("number", number), element("strong", {}, words(species)), cell("fish", words(fish)),
    cell("hint", facts.filter(Boolean).join(" · ")), practising ? "" : saved ? cell("state", say("app.saved")) : cell("state unsaved", say("app.only_here")),
  );
  opener.setAttribute("aria-current", current);
  const csv = element("button", { type: "button", className: "csv", onclick: () => saveSample(number) }, "CSV");
  csv.setAttribute("aria-label", say("app.download_sample", { number }));
  return element("li", {}, opener, csv);
}

function summary(count, unsaved) {
  if (practising) return say("app.lessons_samples");
  if (!count) return say("app.no_samples");
  if (!unsaved) return say("app.all_saved");
  return say("app.some_unsaved", { unsaved, count });
}

export function drawSamples() {
  const { count, unsaved } = machine.call("count_samples");
  if (count && !practising) askToKeepStorage();
  $("unsaved").hidden = practising || !unsaved;
  $("unsaved").textContent = unsaved;
  $("unsaved").title = summary(count, unsaved);
  if (!showing("samples")) return;
  $("summary").textContent = summary(count, unsaved);
  $("save").disabled = practising || !count;
  const samples = machine.call("list_samples");
  const state = JSON.stringify([samples, practising, language.value]);
  if (state !== drawn) $("list").replaceChildren(...samples.map(row)); // or the focus would be lost
  drawn = state;
}
