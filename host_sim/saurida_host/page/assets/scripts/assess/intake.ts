// Taking in what is dropped, chosen or pasted: fish, a species list, FishBase's tables or a backup.
import { ask } from "page/analysis/engine.ts";
import type { Files, Folder } from "page/analysis/protocol.ts";
import { date, type Message, Refused, say, today } from "page/language.ts";
import { ownFiles, withOwnSamples } from "page/own.ts";
import { agrees, type Question } from "page/question.tsx";
import { backupsIn, restore } from "page/restoring.ts";
import { ROOT } from "page/store.js";
import { isZip, MOST_MEGABYTES, tooLarge, unzipped } from "page/zips.ts";
import type { Identified } from "./records.ts";
import { change, discard, take } from "./shelf.ts";
import { folderOf, go, notice, refresh } from "./work.ts";

const FISHBASE = /_(fishbase|sealifebase)\.tsv(\.gz)?$/;
const FISHBASE_WANTED = /(^|\/)(species|popgrowth|maturity|popll)_\w+base\.tsv(\.gz)?$/;

export const pasted = (text: string) => new File([text], `${say("app.pasted")}.txt`);

/** Files of fish that come together are read together, as a form's export may need. */
export async function load(chosen: File[]) {
  if (chosen.reduce((sum, { size }) => sum + size, 0) > 1e6 * MOST_MEGABYTES) throw tooLarge();
  const [tables, fishbase]: [Files, Files] = [new Map(), new Map()];
  for (const file of chosen) {
    const bytes = new Uint8Array(await file.arrayBuffer().catch(unreadable));
    const packed = isZip(bytes) && !/\.(xls[xm]|ods)$/i.test(file.name);
    const backups = packed ? backupsIn(bytes) : [];
    const inside = packed ? unzipped(bytes, FISHBASE_WANTED) : new Map();
    for (const [folder, backup] of backups) await restore(folder || file.name, backup);
    for (const [path, data] of inside) fishbase.set(path.replace(/.*\//, ""), data);
    if (backups.length || inside.size) continue;
    (FISHBASE.test(file.name) ? fishbase : tables).set(file.name.replace(/^[-.]|\//g, "_"), bytes);
  }
  if (fishbase.size) await loadFishBase(folderOf(fishbase));
  if (tables.size) await loadTables(folderOf(tables, false));
}

function unreadable(): never {
  throw new Refused({ key: "app.unreadable" });
}

async function loadTables(folder: Folder) {
  const { name: id, files } = folder;
  const known = (await take("loaded"))?.find((each) => each.id === id);
  if (known) {
    go({ step: "columns", id });
    const figures = { file: known.name, date: date(known.date) };
    return notice.set([{ key: "app.loaded_before", figures }]);
  }
  const name = [...files.keys()].join(", ");
  const { is_list, form } = (await ask<Identified>("identify", { data: id }, [folder])).value;
  if (is_list) return changeStore(name, "keep_list", { data: id }, [folder]);
  const remembered = (await take("forms"))?.[form];
  await change(`folder ${id}`, () => files);
  const loaded = { id, name, date: today(), form, reading: remembered ?? {} };
  await change("loaded", (all = []) => [loaded, ...all.filter((each) => each.id !== id)]);
  go({ step: "columns", id });
  if (remembered) notice.set([{ key: "app.read_as_before" }]);
}

async function loadFishBase(folder: Folder) {
  const { value } = await ask<Message>("check_fishbase", { data: folder.name }, [folder]);
  const old = await take("fishbase");
  await change(`folder ${folder.name}`, () => folder.files);
  await change("fishbase", () => folder.name);
  if (old && old !== folder.name) await discard(`folder ${old}`);
  await refresh();
  notice.set([value]);
}

/** The worker changes a copy of the store. That takes the store's place if the user agrees. */
export async function changeStore(title: string, name: string, given: object, folders: Folder[]) {
  const store = folderOf(await ownFiles());
  type Offer = Omit<Question, "title"> & { done: Message };
  const request = { ...given, store: store.name };
  const { value, written } = await ask<Offer>(name, request, [...folders, store]);
  if (!(await agrees({ title, ...value }))) return;
  await withOwnSamples((own) => {
    if (folderOf(own.files(ROOT)).name !== store.name)
      throw new Refused({ key: "app.store_changed" });
    own.setFiles(ROOT, written);
    own.call("reread");
  });
  await refresh();
  notice.set([value.done]);
}
