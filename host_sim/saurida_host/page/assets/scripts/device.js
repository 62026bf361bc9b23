// Settling in on a device: storage that lasts, starting with no network, and new versions.
import { parts } from "page/analysis/arrival.ts";
import { $ } from "page/dom.js";
import { sayIn } from "page/translating.ts";

let asked = false;

// Once there is something to keep, as Firefox puts the question to the user.
export async function askToKeepStorage() {
  if (asked) return;
  asked = true;
  sayIn($("keeping"), "app.may_be_cleared");
  if (await navigator.storage?.persist?.().catch(() => false)) {
    sayIn($("keeping"), "app.will_be_kept");
  }
}

const tell = (key) => sayIn($("offline"), key);

export async function workOffline() {
  if (!document.querySelector("link[rel=manifest]")) return; // the single file needs no worker
  offerInstalling();
  const workers = navigator.serviceWorker;
  tell("app.not_yet_offline");
  const registration = await workers?.register("worker.js").catch(() => workers.getRegistration()).catch(() => null);
  if (!registration) return;
  let served = Boolean(workers.controller);
  workers.addEventListener("controllerchange", () => {
    if (served) offerNewVersion();
    served = true;
  });
  // An installed app may stay open for weeks, and so never load the page again.
  const look = () => navigator.onLine && !document.hidden && registration.update().catch(() => {});
  addEventListener("online", look);
  document.addEventListener("visibilitychange", look);
  await workers.ready;
  tell("app.keypad_offline");
  const fetchRest = () => parts().then(() => $("update").hidden && tell("app.all_offline"), () => {});
  addEventListener("online", fetchRest);
  fetchRest();
}

// Never by itself: a restart would drop a length that is half typed.
function offerNewVersion() {
  tell("app.new_version");
  $("update").hidden = false;
  $("update").onclick = () => location.reload();
}

function offerInstalling() {
  addEventListener("beforeinstallprompt", (offer) => {
    offer.preventDefault(); // the browser's own banner would cover the keys
    $("install").hidden = false;
    $("install").onclick = () => {
      $("install").hidden = true;
      offer.prompt();
    };
  });
}
