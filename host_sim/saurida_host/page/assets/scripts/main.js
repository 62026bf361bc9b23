// Joins the parts: a key goes to the calculator, and what the calculator then holds is drawn.
import { stayAwake } from "page/awake.js";
import { rememberSound, signal } from "page/buzzer.js";
import { machine, practising, switchOn, withSamples } from "page/calculator.js";
import { drawStrip } from "page/charts.js";
import { workOffline } from "page/device.js";
import { $ } from "page/dom.js";
import { drawWith, enqueue, painted } from "page/jobs.js";
import { watchKeys } from "page/keypad.js";
import { drawDisplay } from "page/lcd.js";
import { drawLesson, follow, offerLessons } from "page/lessons.js";
import { watchForData } from "page/loading.js";
import { drawSamples } from "page/samples.js";
import { saveEverything } from "page/saving.js";
import { drawVerdict } from "page/verdict.js";
import { show, showing, watchViews } from "page/views.js";

let font;

// Long work shows its progress on the display. Keys pressed meanwhile wait, and none is lost.
function press(key) {
  enqueue(async () => {
    let working = await withSamples(() => {
      machine.call("press", key);
      return machine.workAWhile("work");
    });
    signal(machine.call("sound"));
    while (working) {
      drawHandheld();
      await painted();
      working = await withSamples(() => machine.workAWhile("work"));
    }
    follow(key);
  });
}

// The verdict's buttons lead to the handheld's own screens.
function openScreen(name) {
  enqueue(async () => {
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
  if (showing("verdict")) yield* drawVerdict();
});
enqueue(switchOn);
watchViews(enqueue);
watchKeys(press);
watchForData();
offerLessons();
rememberSound();
workOffline();
$("save").onclick = saveEverything;
for (const button of document.querySelectorAll("[data-screen]")) button.onclick = () => openScreen(button.dataset.screen);
