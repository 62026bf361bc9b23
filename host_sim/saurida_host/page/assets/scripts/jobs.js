// Jobs run one at a time, in the order asked, and the page is drawn when the last is done.
import { $, warn } from "page/dom.js";
import { Refused, say, sentences } from "page/language.ts";
import { show } from "page/views.js";

let queue = Promise.resolve();
let waiting = 0;
let stages;

// `drawing` is a generator. The browser paints at each yield, and a new job puts off the rest.
export const drawWith = (drawing) => (stages = drawing);

export const notify = (...messages) => ($("said").textContent = sentences(messages));

async function draw() {
  const drawing = stages();
  while (waiting === 1 && !drawing.next().done) await painted();
}

// A hidden tab paints no frames, hence the timer.
export const painted = () =>
  new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, 50);
  });

export function enqueue(job = () => {}) {
  waiting++;
  document.body.setAttribute("aria-busy", true);
  queue = queue
    .then(job)
    .catch((error) => {
      if (!(error instanceof Refused)) throw error;
      notify(error.reason);
      show("samples");
    })
    .then(draw)
    .catch((error) => warn(say("app.calculator_stopped", { cause: error.message })))
    .then(() => document.body.setAttribute("aria-busy", --waiting > 0));
}
