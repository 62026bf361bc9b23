// Backups: the zip that the app saves, or that of a pulled folder.
import { notify } from "page/jobs.js";
import { show } from "page/views.js";
import type { Files } from "./analysis/protocol.ts";
import type { Message } from "./language.ts";
import { withOwnSamples } from "./own.ts";
import { agrees, type Question } from "./question.tsx";
import { unzipped } from "./zips.ts";

const INBOX = "/inbox";
const A_SAMPLE = /^(|.*\/)samples\/\d+$/;
const OF_A_STORE = /^([\w-]+\/)?\w[\w.-]*$/; // so that no name leads out of the folder

/** By their folders, the latest first. A folder that was pulled into twice has two. */
export function backupsIn(zip: Uint8Array): [string, Files][] {
  const paths = [...unzipped(zip, A_SAMPLE).keys()];
  const folders = [...new Set(paths.map((path) => path.replace(A_SAMPLE, "$1")))];
  const files = folders.length ? [...unzipped(zip, /[^/]$/)] : [];
  return folders
    .sort((a, b) => b.slice(0, -1).localeCompare(a.slice(0, -1), "en", { numeric: true }))
    .map((folder) => {
      const inside = files
        .filter(([path]) => path.startsWith(folder))
        .map(([path, bytes]) => [path.slice(folder.length), bytes] as const);
      return [folder.slice(0, -1), new Map(inside.filter(([path]) => OF_A_STORE.test(path)))];
    });
}

export async function restore(title: string, backup: Files) {
  const ask = <T>(request: string) =>
    withOwnSamples((machine) => {
      machine.setFiles(INBOX, backup);
      return machine.call<T>(request, INBOX);
    });
  if (!(await agrees({ title, ...(await ask<Omit<Question, "title">>("preview_backup")) }))) return;
  notify(...(await ask<Message[]>("keep_backup")));
  show("samples");
}
