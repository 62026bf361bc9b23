// The one calculator, which runs either on the user's samples or on a lesson's practice store.
import { warn } from "page/dom.js";
import { enqueue } from "page/jobs.js";
import { Refused, say } from "page/language.ts";
import { startMachine } from "page/machine.js";
import { openStore, ROOT } from "page/store.js";

const PRACTICE = "/lesson";

export let machine;
export let practising = false;
let transact;

export async function switchOn() {
  machine = await startMachine();
  const catchUp = () => enqueue(() => practising || withSamples(() => machine.call("redraw")));
  transact = await openStore(
    machine,
    catchUp,
    (error) => warn(say("app.not_stored", { cause: error.name })),
  );
  await startOwn();
  // A tab that was asleep heard no news.
  document.addEventListener("visibilitychange", catchUp);
}

export function startOwn() {
  practising = false;
  return transact(() => machine.call("start", ROOT));
}

export function startPractice(samples, keys) {
  practising = true;
  machine.setFiles(PRACTICE, new Map());
  machine.call("fill", PRACTICE, samples ?? []);
  machine.call("start", PRACTICE, keys.replaceAll(" ", ""));
}

// Work on the samples as they are now, whatever other tabs have done to them. What it writes is
// stored by the time that this resolves.
export function withSamples(work) {
  if (practising) return work();
  return transact((stale) => {
    if (!stale || machine.call("reread")) return work();
    throw new Refused({ key: "app.deleted_elsewhere" });
  });
}
