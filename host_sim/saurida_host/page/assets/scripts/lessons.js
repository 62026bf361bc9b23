// Choosing a lesson, and the card that shows its step. `Backticks` mark figures on the display.
import { drawBoard } from "page/board.js";
import { bundle } from "page/bundle.ts";
import { signal } from "page/buzzer.js";
import { machine, startOwn, startPractice } from "page/calculator.js";
import { $, element } from "page/dom.js";
import { enqueue } from "page/jobs.js";
import { ring } from "page/keypad.js";
import { say } from "page/language.ts";
import { recalled, remember } from "page/preferences.ts";
import { Progress } from "page/progress.js";
import { show } from "page/views.js";

let progress = null;

const prose = (key) => (key ? say(key) : "").split("`").map((part, i) => (i % 2 ? element("b", {}, part) : part));
const caps = (keys = "") => [...keys].map((key) => element("kbd", {}, key));
const paragraph = (className, ...children) => element("p", { className }, ...children);
const button = (text, onclick) => element("button", { type: "button", onclick }, text);

export const follow = (key) => progress?.note(key, machine.call("tally").total, machine.call("display").lines);

// For whatever changes the screen without a key.
export const stray = () => progress && (progress.astray = true);

// After a reload. It is this tab's alone, so that no later visit keys real fish into a lesson.
export function resumeLesson() {
  const { title, ...place } = recalled("lesson", {}, "sessionStorage");
  const lesson = bundle.lessons.find((each) => each.title === title);
  if (!lesson) return;
  progress = Object.assign(new Progress(lesson), place);
  startPractice(lesson.samples, lesson.setup + progress.followed);
}

export function leaveLesson() {
  if (!progress) return;
  progress = null;
  signal();
  return startOwn();
}

function begin(lesson) {
  document.activeElement.blur(); // or Enter would press that button again
  enqueue(() => {
    progress = new Progress(lesson);
    signal();
    startPractice(lesson.samples, lesson.setup);
    show("keypad");
  });
}

function rejoin() {
  enqueue(() => {
    startPractice(progress.lesson.samples, progress.lesson.setup + progress.followed);
    progress.astray = false;
  });
}

export function offerLessons() {
  const cards = bundle.lessons.map((lesson, i) => {
    const choice = button("", () => begin(lesson));
    choice.append(element("span", { className: "number" }, i + 1), element("strong", {}, say(lesson.title)), element("span", {}, say(lesson.intro)));
    const steps = lesson.steps.map(({ keys, text, shows }) => element("li", {}, ...caps(keys), say(text), " ", ...prose(shows)));
    const outline = element("ol", {}, ...steps, element("li", {}, say(lesson.question.text)));
    return element("li", { className: "card" }, choice, element("details", { className: "hint" }, element("summary", {}, say("app.the_steps")), outline));
  });
  $("choices").replaceChildren(...cards);
  $("again").onclick = () => begin(progress.lesson);
  $("leave").onclick = () => enqueue(leaveLesson);
}

export function drawLesson(tally) {
  $("lesson").hidden = !progress;
  remember("lesson", progress && { title: progress.lesson.title, step: progress.step, done: progress.done, followed: progress.followed }, "sessionStorage");
  $("verdict-view").dataset.only = progress?.lesson.chart ?? "";
  ring(progress?.astray ? undefined : progress?.current?.keys?.[progress.done]);
  if (!progress) return;
  const { lesson, step, steps, astray } = progress;
  $("lesson").classList.toggle("measuring", Boolean(lesson.fish));
  $("lesson-title").textContent = say(lesson.title);
  $("place").textContent = step < steps.length ? `${step + 1}/${steps.length}` : say("app.done");
  const fish = step < lesson.steps.length && !astray && lesson.fish?.[tally.total ?? 0];
  $("board").hidden = !fish;
  const coach = element("div", {}, ...coaching(tally));
  // Left alone while it says the same, or a screen reader would repeat it at every key.
  const changed = coach.textContent !== $("coach").textContent;
  if (changed) $("coach").replaceChildren(...coach.childNodes);
  $("coach").querySelectorAll("kbd").forEach((cap, i) => {
    cap.className = i < progress.done ? "done" : i === progress.done ? "next" : "";
  });
  fitWords($("coach"));
  // On a phone too small for all the words, what to do next comes before what was seen.
  if (changed) $("coach").scrollTop = progress.current ? $("coach").scrollHeight : 0;
  if (fish) drawBoard($("board"), fish);
}

// On a phone the card's height is fixed, so its words are as large as will fit.
function fitWords(box) {
  for (const pixels of [17, 16, 15, 14, 13]) {
    box.style.setProperty("--fitted", `${pixels}px`);
    if (box.scrollHeight <= box.clientHeight) return;
  }
}

// What the last step left on the display, then what to do next.
function coaching(tally) {
  const { lesson, step, steps, current, astray } = progress;
  if (astray) return [paragraph("", say("app.astray")), button(say("app.rejoin"), rejoin)];
  const seen = step ? steps[step - 1].shows : lesson.intro;
  if (!current) {
    const next = bundle.lessons[bundle.lessons.indexOf(lesson) + 1];
    return [paragraph("", ...prose(seen)), next ? button(say("app.next_lesson", { title: say(next.title) }), () => begin(next)) : ""];
  }
  const doing = paragraph(step === lesson.steps.length ? "question" : "", ...caps(current.keys), say(current.text));
  return [current.until ? measuring(tally) : paragraph("seen", ...prose(seen)), doing];
}

function measuring({ total = 0, latest }) {
  const { fish } = progress.lesson;
  if (latest && Math.abs(latest - fish[total - 1]) >= 1) {
    return paragraph("cautions", say("app.misread", { length: Math.floor(fish[total - 1]), typed: latest }));
  }
  return paragraph("seen", say("app.fish_of", { number: total + 1, total: fish.length }));
}
