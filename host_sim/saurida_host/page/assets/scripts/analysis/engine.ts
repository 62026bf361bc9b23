// Asking the worker, one request at a time. A request is whole in itself, so stopping can simply
// end the worker: the next request starts another.
import { strFromU8, unzipSync } from "fflate";
import { type Message, Refused } from "page/language.ts";
import { Watched } from "page/watched.ts";
import { parts } from "./arrival.ts";
import type { Files, Folder, FromWorker, ToWorker } from "./protocol.ts";

const MOST_FOLDERS = 6;

/** What the worker is doing, or null. */
export const doing = new Watched<Message | null>(null);

export interface Answer<T> {
  value: T;
  written: Files;
}

interface Running {
  worker: Worker;
  folders: Set<string>; // that it holds, the last used last
  answered: boolean;
}

let running: Running | null = null;
let queue: Promise<unknown> = Promise.resolve();
let stopper = new AbortController();
let waiting = 0;

export function stop() {
  stopper.abort(new Refused({ key: "app.stopped" }));
  stopper = new AbortController();
  running?.worker.terminate();
  running = null;
}

/** `name` is a function of in_worker/requests.py. It may read the `folders`. If it is no longer
 * `wanted` by its turn, it is dropped. */
export function ask<T>(
  name: string,
  given: object,
  folders: Folder[],
  wanted = () => true,
): Promise<Answer<T>> {
  const { signal } = stopper;
  const stopped = new Promise<never>((_, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason));
  });
  if (!waiting++) doing.set({ key: "app.working" });
  const work = queue.then(() => {
    if (signal.aborted || !wanted()) throw new Refused({ key: "app.stopped" });
    return send<T>(JSON.stringify([name, given]), folders, signal);
  });
  const answer = Promise.race([work, stopped]).finally(() => {
    if (!--waiting) doing.set(null);
  });
  queue = answer.catch(() => {});
  return answer;
}

async function send<T>(request: string, folders: Folder[], signal: AbortSignal) {
  const own = running ?? (await start(signal));
  doing.set({ key: own.answered ? "app.working" : "app.starting" });
  const added = folders.filter(({ name }) => !own.folders.delete(name));
  const dropped = [...own.folders].slice(0, -MOST_FOLDERS);
  for (const name of dropped) own.folders.delete(name);
  for (const { name } of folders) own.folders.add(name);
  return new Promise<Answer<T>>((resolve, reject) => {
    const fail = (cause: string) => {
      own.worker.terminate(); // it may have run out of memory
      running = null;
      console.error(cause);
      const figures = { cause: cause.trim().split("\n").at(-1) };
      reject(new Refused({ key: "app.analysis_failed", figures }));
    };
    own.worker.onerror = ({ message }) => fail(message ?? "");
    own.worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if ("progress" in data) return doing.set(JSON.parse(data.progress));
      if ("fault" in data) return fail(data.fault);
      own.answered = true;
      const { value, error } = JSON.parse(data.answer);
      if (error) reject(new Refused(error));
      else resolve({ value, written: data.written });
    };
    own.worker.postMessage({ request, added, dropped } satisfies ToWorker);
  });
}

async function start(signal: AbortSignal): Promise<Running> {
  const zips = await parts();
  const bytes = new Uint8Array(await new Response(zips[0]).arrayBuffer());
  signal.throwIfAborted();
  const found = unzipSync(bytes, { filter: ({ name }) => name === "worker.js" });
  const script = Object.values(found).map((file) => strFromU8(file));
  const worker = new Worker(URL.createObjectURL(new Blob(script, { type: "text/javascript" })));
  worker.postMessage({ parts: zips } satisfies ToWorker);
  running = { worker, folders: new Set(), answered: false };
  return running;
}
