// Joins the parts: a key goes to the calculator, and what the calculator then holds is drawn.
import { drawAssessment, offerAssessment } from "page/assess/view.tsx";
import { stayAwake } from "page/awake.js";
import { rememberSound, signal } from "page/buzzer.js";
import { machine, practising, switchOn, withSamples } from "page/calculator.js";
import { drawStrip } from "page/charts.js";
import { workOffline } from "page/device.js";
import { $ } from "page/dom.js";
import { drawWith, enqueue, notify, painted } from "page/jobs.js";
import { watchKeys } from "page/keypad.js";
import { drawDisplay } from "page/lcd.js";
import { drawLesson, follow, offerLessons, resumeLesson, stray } from "page/lessons.js";
import { drawSamples } from "page/samples.js";
import { saveEverything } from "page/saving.ts";
import { offerLanguages } from "page/translating.ts";
import { drawVerdict } from "page/verdict.js";
import { show, showing, watchViews } from "page/views.js";

let font;
let workOnShow = false;
let stops = 0;

// Long work shows its progress on the display. Keys pressed meanwhile wait, and none is lost; but
// D goes to the work, to stop it.
function press(key, request = ["press", key]) {
  const stopping = key === "D" && workOnShow;
  if (stopping) stops++;
  enqueue(async () => {
    if (stopping) stops--;
    let working = await withSamples(() => {
      machine.call(...request);
      return machine.workAWhile("work");
    });
    signal(machine.call("sound"));
    try {
      while (working && !stops) {
        drawHandheld();
        workOnShow = true;
        await painted();
        working = await withSamples(() => machine.workAWhile("work"));
      }
    } finally {
      workOnShow = false;
    }
    follow(key);
  });
}

// The verdict's buttons lead to the handheld's own screens.
function openScreen(name) {
  enqueue(async () => {
    stray();
    await withSamples(() => machine.call("open_screen", name));
    show("keypad");
  });
}

function drawHandheld() {
  const tally = machine.call("tally");
  drawLesson(tally);
  drawDisplay(machine.call("display"), (font ??= machine.call("font")));
  drawStrip(tally);
  stayAwake(!practising && tally.open);
}

drawWith(function* () {
  drawHandheld();
  yield;
  drawSamples();
  drawAssessment();
  if (showing("verdict")) yield* drawVerdict();
});
enqueue(async () => {
  await switchOn();
  resumeLesson();
  workOffline(); // only now, so that the keypad does not wait for the rest
});
offerLanguages(() => {
  offerLessons();
  notify();
  enqueue();
});
watchViews(enqueue);
watchKeys(press, (number, unit) => press("#", ["measured", number, unit]));
offerAssessment();
offerLessons();
rememberSound();
$("save").onclick = saveEverything;
for (const button of document.querySelectorAll("[data-screen]")) button.onclick = () => openScreen(button.dataset.screen);
