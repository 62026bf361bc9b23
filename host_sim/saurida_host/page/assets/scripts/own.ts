// The user's own samples, for the typed scripts: in turn with the keys, and never a lesson's.
import { machine, withSamples } from "page/calculator.js";
import { enqueue } from "page/jobs.js";
import { leaveLesson } from "page/lessons.js";
import { ROOT } from "page/store.js";
import type { Files } from "./analysis/protocol.ts";

export interface Machine {
  /** A method of in_browser/bridge.py's Page. */
  call<T>(name: string, ...given: unknown[]): T;
  files(root: string): Files;
  setFiles(root: string, files: Files): void;
}

function inTurn<T>(work: () => T | Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    enqueue(() => Promise.resolve().then(work).then(resolve, reject));
  });
}

/** What it writes is stored by the time that this resolves. */
export const withOwnSamples = <T>(work: (machine: Machine) => T): Promise<T> =>
  inTurn(async () => {
    await leaveLesson();
    return withSamples(() => work(machine));
  });

/** The store's files as they are now. A lesson goes on. */
export const ownFiles = (): Promise<Files> => inTurn(() => withSamples(() => machine.files(ROOT)));
