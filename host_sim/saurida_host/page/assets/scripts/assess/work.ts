// The assessment in hand: which data, where the user is in it, and what the worker is told of it.
import type { Files, Folder } from "page/analysis/protocol.ts";
import type { Message } from "page/language.ts";
import { ownFiles, withOwnSamples } from "page/own.ts";
import { recalled, remember } from "page/preferences.ts";
import { Watched } from "page/watched.ts";
import type { Assessed, Loaded, Reading, Typed } from "./records.ts";
import { change, discard, take } from "./shelf.ts";

/** In place of a loaded file's id: the samples that were keyed in. */
export const KEYED = "keyed";

export type Step = "data" | "columns" | "species" | "brief";

export interface Place {
  step: Step;
  id?: string;
  species?: string;
}

export interface Work {
  id: string;
  loaded?: Loaded;
  /** As in_worker/job.py takes it. */
  job: object;
  folders: Folder[];
  hasFishBase: boolean;
}

export const place = new Watched(recalled<Place>("place", { step: "data" }));
export const loadedFiles = new Watched<Loaded[]>([]);
export const hasKeyed = new Watched(false);
export const work = new Watched<Work | null>(null);
/** What the last action came to. It goes when the user moves on. */
export const notice = new Watched<Message[]>([]);

export function go(to: Place) {
  const moved = to.id !== place.value.id;
  remember("place", to);
  notice.set([]);
  if (moved) work.set(null);
  place.set(to);
  document.getElementById("assess-view")?.scrollTo(0, 0);
  if (moved) refresh();
}

/** Named by its contents, by FNV-1a, so that the same data is known again. */
export function folderOf(files: Files, withNames = true): Folder {
  let [hash, size] = [0x811c9dc5, 0];
  for (const [path, bytes] of [...files].sort(([a], [b]) => (a < b ? -1 : 1))) {
    for (const each of [new TextEncoder().encode(withNames ? path : ""), bytes]) {
      for (let i = 0; i < each.length; i++)
        hash = Math.imul(hash ^ (each[i] as number), 0x01000193);
    }
    size += bytes.length;
  }
  return { name: `${size}-${(hash >>> 0).toString(16)}`, files };
}

async function shelved(name: string | undefined): Promise<Folder | undefined> {
  const held = work.value?.folders.find((folder) => folder.name === name);
  if (held || !name) return held;
  const files = await take(`folder ${name}`);
  return files && { name, files };
}

let refreshes = 0;
export const refreshing = new Watched(false);

/** From what is stored now, which the keypad or another tab may have changed. */
export async function refresh() {
  const turn = ++refreshes;
  refreshing.set(true);
  const { id } = place.value;
  const [all = [], typed = {}, own] = await Promise.all([
    take("loaded"),
    take("typed"),
    ownFiles(),
  ]);
  const loaded = all.find((each) => each.id === id);
  const [data, fishbase] = await Promise.all([shelved(loaded?.id), take("fishbase").then(shelved)]);
  if (turn !== refreshes) return;
  loadedFiles.set(all);
  hasKeyed.set([...own.keys()].some((path) => path.startsWith("samples/")));
  // A file takes only the species list from the store, and so need not be read again for each fish.
  const store = folderOf(new Map([...own].filter(([path]) => !data || path.startsWith("stocks/"))));
  const job = {
    data: data?.name,
    reading: loaded?.reading,
    store: store.name,
    fishbase: fishbase?.name,
    typed,
  };
  const folders = [store, data, fishbase].filter((folder) => folder !== undefined);
  const exists = id && (id === KEYED ? hasKeyed.value : data);
  work.set(exists ? { id, loaded, job, folders, hasFishBase: Boolean(fishbase) } : null);
  refreshing.set(false);
  if (id && !exists) go({ step: "data" });
}

/** For this file, and for the next of the same form. */
export async function changeReading({ id, form }: Loaded, how: (old: Reading) => Reading) {
  refreshing.set(true);
  let reading: Reading = {};
  await change("loaded", (all = []) =>
    all.map((each) => {
      if (each.id !== id) return each;
      reading = how(each.reading);
      return { ...each, reading };
    }),
  );
  if (form) await change("forms", (forms) => ({ ...forms, [form]: reading }));
  await refresh();
}

/** "" removes a value. Those of keyed samples go to their stock, so that the keypad has them. */
export async function changeValues(key: string, { stock }: Assessed, changes: Typed) {
  refreshing.set(true);
  try {
    const { gear, ...values } = changes;
    if (stock && gear === undefined) {
      await withOwnSamples((own) => own.call("set_values", stock.species, stock.sex, values));
    } else {
      await change("typed", (all) => ({ ...all, [key]: { ...all?.[key], ...changes } }));
    }
  } finally {
    await refresh();
  }
}

export async function forget({ id }: Loaded) {
  await change("loaded", (all = []) => all.filter((each) => each.id !== id));
  await discard(`folder ${id}`);
  await refresh();
}
