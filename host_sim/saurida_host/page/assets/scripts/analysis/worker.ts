// The worker: Pyodide, with the command line's own reader and analysis on its file system.
import { unzipSync } from "fflate";
import { loadPyodide, type PyodideAPI, type PyodideConfig } from "pyodide";
import createPyodideModule from "pyodide/pyodide.asm.mjs";
import lock from "pyodide/pyodide-lock.json";
import type { Files, FromWorker, ToWorker } from "./protocol.ts";

const [INBOX, OUTBOX] = ["/in", "/out"];

let started: Promise<PyodideAPI>;

const post = (message: FromWorker) => postMessage(message);

async function start(parts: Blob[]): Promise<PyodideAPI> {
  const files: Record<string, Uint8Array<ArrayBuffer>> = {};
  for (const part of parts)
    Object.assign(files, unzipSync(new Uint8Array(await part.arrayBuffer())));
  // Pyodide would fetch its files. It gets them from memory, and so has no way to the network.
  const fetch = async (url: URL | string) =>
    new Response(files[String(url).replace(/.*\//, "")], {
      headers: { "Content-Type": "application/wasm" },
    });
  Object.assign(globalThis, { fetch });
  const python = await loadPyodide({
    indexURL: "file:///pyodide/",
    lockFileContents: { info: lock.info, packages: {} } as PyodideConfig["lockFileContents"],
    createPyodideModule,
    env: { PYTHONPATH: "/lib/saurida" },
    stdout: () => {},
    stderr: () => {},
  });
  for (const [path, bytes] of Object.entries(files)) {
    if (path.startsWith("lib/")) write(python, `/lib/saurida/${path.slice(4)}`, bytes);
  }
  python.pyimport("importlib").invalidate_caches();
  python.pyimport("saurida_host.page.in_worker.requests");
  return python;
}

function write({ FS }: PyodideAPI, path: string, bytes: Uint8Array) {
  FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
  FS.writeFile(path, bytes);
}

function walk(python: PyodideAPI, folder: string): string[] {
  const { FS } = python;
  FS.mkdirTree(folder);
  return FS.readdir(folder)
    .filter((name: string) => name !== "." && name !== "..")
    .map((name: string) => `${folder}/${name}`)
    .flatMap((path: string) => (FS.isDir(FS.stat(path).mode) ? walk(python, path) : [path]));
}

function take(python: PyodideAPI, folder: string): Files {
  const taken: Files = new Map();
  for (const path of walk(python, folder)) {
    taken.set(path.slice(folder.length + 1), python.FS.readFile(path));
    python.FS.unlink(path);
  }
  return taken;
}

self.onmessage = async ({ data }: MessageEvent<ToWorker>) => {
  if ("parts" in data) {
    started = start(data.parts);
    return;
  }
  try {
    const python = await started;
    for (const name of data.dropped) take(python, `${INBOX}/${name}`);
    for (const { name, files } of data.added) {
      for (const [path, bytes] of files) write(python, `${INBOX}/${name}/${path}`, bytes);
    }
    take(python, OUTBOX);
    const { call } = python.pyimport("saurida_host.page.in_worker.requests");
    const answer = call(data.request, INBOX, OUTBOX, (progress: string) => post({ progress }));
    post({ answer, written: take(python, OUTBOX) });
  } catch (error) {
    post({ fault: String((error as Error).message ?? error) });
  }
};
