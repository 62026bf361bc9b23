// The brief, to print or share, and the tables behind it.
import { ask } from "page/analysis/engine.ts";
import { shareOrDownload } from "page/files.js";
import { language, say } from "page/language.ts";
import { Button } from "page/parts.tsx";
import { isoToday } from "page/saving.ts";
import { zipped } from "page/zips.ts";
import { useRef } from "preact/hooks";
import { attempt, useAnswer } from "./answers.ts";
import { Unanswered } from "./unanswered.tsx";
import { notice, type Work } from "./work.ts";

async function send(file: File) {
  if ((await shareOrDownload(file)) !== "downloaded") return;
  notice.set([{ key: "app.sent_to_downloads", figures: { file: file.name } }]);
}

export function Brief({ work, species }: { work: Work; species?: string }) {
  const title = work.loaded?.name ?? say("app.keyed_samples");
  const asked = { species, title, language: language.value };
  const { value: html, problem, stale } = useAnswer<string>("brief", work, asked);
  const frame = useRef<HTMLIFrameElement>(null);
  const share = () =>
    send(new File([html ?? ""], `brief-${isoToday()}.html`, { type: "text/html" }));
  const saveTables = async () => {
    const { written } = await ask("tables", { job: work.job }, work.folders);
    await send(zipped(written, `tables-${isoToday()}.zip`));
  };
  const settleIn = () => {
    const page = frame.current?.contentDocument;
    if (!page) return;
    const fit = () =>
      frame.current?.style.setProperty("height", `${page.documentElement.offsetHeight}px`);
    new ResizeObserver(fit).observe(page.documentElement);
    // In a frame, a link to #part would lead to the app's own address.
    page.addEventListener("click", (event) => {
      const link = (event.target as Element).closest("a");
      if (link) event.preventDefault();
      page.getElementById(link?.hash.slice(1) ?? "")?.scrollIntoView();
    });
  };
  const unready = !html || stale;
  return (
    <>
      <div class="card actions">
        <Button
          says="app.print"
          main
          disabled={unready}
          onClick={() => frame.current?.contentWindow?.print()}
        />
        <Button says="app.share" disabled={unready} onClick={share} />
        <Button says="app.save_tables" onClick={() => attempt(saveTables)} />
      </div>
      <Unanswered problem={problem} />
      {/* The one place where text becomes markup. Jinja2 escaped it, and the frame runs no script. */}
      {html && (
        <iframe
          ref={frame}
          id="brief"
          title={say("app.step_brief")}
          sandbox="allow-same-origin allow-modals"
          srcdoc={html}
          onLoad={settleIn}
        />
      )}
    </>
  );
}
