// The board's flash: its files, byte for byte, in IndexedDB. docs/internals/storage.md has the layout.
// Each key is one transaction, and a browser runs those one at a time across all its tabs.
export const ROOT = "/data";

const finished = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = request.oncomplete = () => resolve(request.result);
    request.onerror = request.onabort = () => reject(request.error ?? new Error("it was refused"));
  });

const sameBytes = (a, b) => a?.length === b.length && a.every((byte, i) => byte === b[i]);

// `changed` is called when another tab has written, and `lost` when storing fails for good.
export async function openStore(machine, changed, lost) {
  let database = null;
  let revision = null;
  let stored = new Map();
  machine.setFiles(ROOT, stored);

  function giveUp(error) {
    database = null; // to try again later could write over another tab's fish
    lost(error);
  }

  async function connect() {
    const request = indexedDB.open("saurida", 1);
    request.onupgradeneeded = () => request.result.createObjectStore("files");
    database = await finished(request);
  }

  async function begin() {
    const transaction = database.transaction("files", "readwrite", { durability: "strict" });
    const files = transaction.objectStore("files");
    return { transaction, files, stale: await catchUp(files) };
  }

  await connect().catch(giveUp);

  async function catchUp(files) {
    const latest = (await finished(files.get("revision"))) ?? 0;
    if (latest === revision) return false;
    const range = IDBKeyRange.bound(ROOT + "/", ROOT + "/\uffff");
    const [paths, contents] = await Promise.all([files.getAllKeys(range), files.getAll(range)].map(finished));
    stored = new Map(paths.map((path, i) => [path.slice(ROOT.length + 1), contents[i]]));
    machine.setFiles(ROOT, stored);
    revision = latest;
    return true;
  }

  function save(files) {
    const now = machine.files(ROOT);
    const written = [...now].filter(([path, bytes]) => !sameBytes(stored.get(path), bytes));
    const removed = [...stored.keys()].filter((path) => !now.has(path));
    written.forEach(([path, bytes]) => files.put(bytes, `${ROOT}/${path}`));
    removed.forEach((path) => files.delete(`${ROOT}/${path}`));
    stored = now;
    if (written.length + removed.length) files.put(++revision, "revision");
    return written.length + removed.length;
  }

  const news = globalThis.BroadcastChannel && new BroadcastChannel("saurida");
  if (news) news.onmessage = changed;

  // Runs work(stale) on the latest files, once. Resolves when what it wrote is stored.
  return async function transact(work) {
    // A phone may drop the connection of a page that it has put to sleep.
    const begun = database && (await begin().catch(() => connect().then(begin)).catch(giveUp));
    const { transaction, files, stale = false } = begun ?? {};
    const answer = work(stale);
    try {
      if (database && save(files)) {
        await finished(transaction);
        news?.postMessage(revision);
      }
    } catch (error) {
      giveUp(error);
    }
    return answer;
  };
}
