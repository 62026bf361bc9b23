// Getting the samples ashore: everything in one zip, or one sample's CSV.
import { machine, withSamples } from "page/calculator.js";
import { download, shareOrDownload } from "page/files.js";
import { enqueue, notify, painted } from "page/jobs.js";
import { type Message, say, today } from "./language.ts";
import { withOwnSamples } from "./own.ts";
import { agrees } from "./question.tsx";
import { zipped } from "./zips.ts";

const OUTBOX = "/outbox";

export const isoToday = () => String(today()).replace(/(..)(..)$/, "-$1-$2");

export async function saveEverything() {
  notify({ key: "app.gathering" });
  await painted();
  const backup = `backup-${isoToday()}`;
  const { files, notes } = await withOwnSamples((own) => {
    own.setFiles(OUTBOX, new Map());
    return { notes: own.call<Message[]>("pull", OUTBOX, backup), files: own.files(OUTBOX) };
  });
  const file = zipped(files, `saurida-${isoToday()}.zip`);
  const figures = { file: file.name };
  // A page cannot see whether a download or a share was kept, and a sample that is marked as saved
  // can be cleared. So only the user's word marks it.
  const kept =
    (await shareOrDownload(file)) &&
    (await agrees({
      title: say("app.is_it_saved"),
      text: { key: "app.check_the_copy", figures },
      notes,
      yes: "app.have_the_copy",
      no: "app.have_no_copy",
    }));
  if (!kept) return notify({ key: "app.nothing_saved" });
  await withOwnSamples((own) => {
    own.setFiles(OUTBOX, files);
    own.call("mark_saved", `${OUTBOX}/${backup}`);
  });
  notify({ key: "app.saved_as", figures });
}

export function saveSample(number: number) {
  enqueue(async () => {
    const text = await withSamples(() => machine.call("csv", number));
    const name = `sample-${String(number).padStart(4, "0")}.csv`;
    download(new File([text], name, { type: "text/csv" }));
    notify({ key: "app.sent_to_downloads", figures: { file: name } });
  });
}
