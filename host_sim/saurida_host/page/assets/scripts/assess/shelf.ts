// What the assessments keep between visits. It is a database of its own, apart from the samples.
import { createStore, del, get, update } from "idb-keyval";
import type { Files } from "page/analysis/protocol.ts";
import { warn } from "page/dom.js";
import { say } from "page/language.ts";
import type { Loaded, Reading, Typed } from "./records.ts";

interface Shelf {
  loaded: Loaded[];
  /** The name of the folder that has FishBase's tables. */
  fishbase: string;
  /** By the headings of a form. */
  forms: Record<string, Reading>;
  /** By a species' name. */
  typed: Record<string, Typed>;
  [folder: `folder ${string}`]: Files;
}

const inMemory = new Map<string, unknown>(); // only what the browser refused
let store: ReturnType<typeof createStore> | undefined;

function opened() {
  store ??= createStore("saurida-assessments", "shelf");
  return store;
}

export async function take<K extends keyof Shelf>(key: K): Promise<Shelf[K] | undefined> {
  if (inMemory.has(key)) return inMemory.get(key) as Shelf[K];
  try {
    return await get(key, opened());
  } catch {
    return undefined;
  }
}

/** In one transaction, so that two tabs lose none of each other's changes. */
export async function change<K extends keyof Shelf>(key: K, how: (old?: Shelf[K]) => Shelf[K]) {
  try {
    if (inMemory.has(key)) inMemory.set(key, how(await take(key)));
    else await update(key, how, opened());
  } catch {
    inMemory.set(key, how(await take(key)));
    warn(say("app.work_not_stored"));
  }
}

export async function discard(key: keyof Shelf) {
  if (!inMemory.delete(key)) await del(key, opened());
}
