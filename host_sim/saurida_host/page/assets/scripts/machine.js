// MicroPython with the firmware on its file system. Every screen and figure comes from there.
import { bundle } from "page/bundle.ts";
import { Refused, today } from "page/language.ts";

const STILL_MS = 50;

const decoded = (base64) => Uint8Array.from(atob(base64), (c) => c.charCodeAt(0));

export async function startMachine() {
  // Not by a data: URL. Firefox would copy all of it into each frame of each error's stack, and
  // take half a minute to start.
  const url = URL.createObjectURL(new Blob([decoded(bundle.wasm)], { type: "application/wasm" }));
  const python = await globalThis.loadMicroPython({ url, heapsize: 8 << 20, pystack: 8192 });
  const { FS } = python;

  function write(path, bytes) {
    FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    FS.writeFile(path, bytes);
  }

  function walk(folder) {
    FS.mkdirTree(folder);
    return FS.readdir(folder)
      .filter((name) => !name.startsWith("."))
      .map((name) => `${folder}/${name}`)
      .flatMap((path) => (FS.isDir(FS.stat(path).mode) ? walk(path) : [path]));
  }

  for (const [path, text] of Object.entries(bundle.modules)) write("/lib/" + path, decoded(text));
  const bridge = python.pyimport("saurida_host.page.in_browser.bridge");

  function call(...request) {
    const { value, error } = JSON.parse(bridge.call(JSON.stringify(request), today()));
    if (error !== undefined) throw new Refused(error);
    return value;
  }

  return {
    call,
    // Asks for slices of work for as long as the page can stand still. True if some are left.
    workAWhile(request) {
      const until = performance.now() + STILL_MS;
      while (call(request)) if (performance.now() > until) return true;
      return false;
    },
    // Both deal in a Map from each path inside the folder to its bytes.
    files: (root) => new Map(walk(root).map((path) => [path.slice(root.length + 1), FS.readFile(path)])),
    setFiles(root, files) {
      walk(root).forEach((path) => FS.unlink(path));
      files.forEach((bytes, path) => write(`${root}/${path}`, bytes));
    },
  };
}
