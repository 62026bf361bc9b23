// The service worker: it keeps one whole version of the site, and serves that with no network.
// It never opens the samples' database. site.py puts STAMP, FILES and PARTS above this line.
const { scope } = registration;
const PREFIX = `saurida ${scope} `; // a host may have several copies of the site, and other apps
const CACHE = PREFIX + STAMP;
const PARTS_CACHE = `saurida-parts ${scope}`; // the analysis, which outlasts a version if it is the same

// The first time, the page fetches these itself, and shows how far it is: see analysis/arrival.ts.
async function fetchPart({ name, stamp }) {
  const cache = await caches.open(PARTS_CACHE);
  if (await cache.match(`${name}?${stamp}`)) return;
  const body = await (await fetch(`${name}?${stamp}`, { cache: "reload" })).blob();
  if ((await body.slice(-stamp.length).text()) !== stamp) throw new Error(`not this version's ${name}`);
  await cache.put(`${name}?${stamp}`, new Response(body));
}

async function fetchFresh(name) {
  const response = await fetch(`${name}?${STAMP}`, { cache: "reload" });
  if (!response.ok) throw new Error(`${name}: ${response.status}`);
  const body = await response.blob();
  // An upload half done, or a harbour's wifi login, must not replace a calculator that works.
  if (name === "index.html" && !(await body.text()).includes(STAMP)) throw new Error("not this version's page");
  return new Response(body); // afresh, as a browser will not open a page from a stored redirect
}

async function install() {
  const responses = await Promise.all(FILES.map(fetchFresh));
  if (registration.active) await Promise.all(PARTS.map(fetchPart));
  const cache = await caches.open(CACHE);
  await Promise.all(FILES.map((name, i) => cache.put(name, responses[i])));
  await skipWaiting(); // an open page holds all its own code, so it runs on undisturbed
}

async function activate() {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.map((name) => caches.delete(name)));
  const parts = await caches.open(PARTS_CACHE);
  for (const kept of await parts.keys()) if (!PARTS.some(({ stamp }) => kept.url.endsWith(stamp))) await parts.delete(kept);
  await clients.claim();
}

addEventListener("install", (event) => event.waitUntil(install()));
addEventListener("activate", (event) => event.waitUntil(activate()));
addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const name = (origin + pathname).replace(scope, "") || "index.html";
  if (!FILES.includes(name)) return;
  event.respondWith(caches.match(name, { cacheName: CACHE }).then((kept) => kept ?? fetch(event.request)));
});
