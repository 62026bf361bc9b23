// An assessment by forms, with no keypad: the data, its columns, its species, and the brief.
import { arrived } from "page/analysis/arrival.ts";
import { doing, stop } from "page/analysis/engine.ts";
import { enqueue } from "page/jobs.js";
import { language, percent, say, sentence, sentences } from "page/language.ts";
import { Button } from "page/parts.tsx";
import { show, showing } from "page/views.js";
import { useWatched, Watched } from "page/watched.ts";
import { render } from "preact";
import { attempt } from "./answers.ts";
import { Brief } from "./brief.tsx";
import { ColumnsStep } from "./columns.tsx";
import { Data } from "./data.tsx";
import { load, pasted } from "./intake.ts";
import { SpeciesList } from "./listing.tsx";
import { OneSpecies } from "./species.tsx";
import { go, KEYED, notice, place, refresh, refreshing, type Step, work } from "./work.ts";

const STEPS: [Step, string][] = [
  ["data", "app.step_data"],
  ["columns", "app.step_columns"],
  ["species", "app.step_species"],
  ["brief", "app.step_brief"],
];

const onShow = new Watched(false);
const loading = new Watched(0);

function Assess() {
  useWatched(language);
  const { step, id, species } = useWatched(place);
  const inHand = useWatched(work);
  const said = useWatched(notice);
  const waits = [useWatched(doing), useWatched(refreshing), useWatched(loading)];
  if (!useWatched(onShow)) return null;
  const offered = (to: Step) => to === "data" || (id && !(to === "columns" && id === KEYED));
  return (
    <div id="assess" aria-busy={waits.some(Boolean)}>
      <ol class="steps">
        {STEPS.map(([to, key]) => (
          <li>
            <button
              type="button"
              data-step={to}
              aria-current={to === step}
              disabled={!offered(to)}
              onClick={() => go({ step: to, id })}
            >
              {say(key)}
            </button>
          </li>
        ))}
      </ol>
      <p id="done" class="notice" role="status">
        {sentences(said) || null}
      </p>
      {step === "data" && <Data onFiles={take} />}
      {inHand?.loaded && step === "columns" && (
        <ColumnsStep key={id} work={inHand} loaded={inHand.loaded} />
      )}
      {inHand && step === "species" && !species && <SpeciesList key={id} work={inHand} />}
      {inHand && step === "species" && species && (
        <OneSpecies key={species} work={inHand} species={species} />
      )}
      {inHand && step === "brief" && <Brief key={id} work={inHand} species={species} />}
      <Working />
    </div>
  );
}

function Working() {
  const [task, share] = [useWatched(doing), useWatched(arrived) ?? 1];
  if (!task && share === 1) return null;
  return (
    <div id="working" class="bar">
      <progress value={share < 1 ? share : undefined} />
      <p role="status">
        {task && share === 1 ? sentence(task) : say("app.arriving", { share: percent(share) })}
      </p>
      {task && <Button says="app.stop" onClick={stop} />}
    </div>
  );
}

async function take(files: File[]) {
  if (!files.length || document.querySelector("dialog[open]")) return;
  loading.set(loading.value + 1);
  show("assess");
  enqueue();
  await attempt(() => load(files));
  loading.set(loading.value - 1);
}

/** Each time that the page is drawn. Nothing is worked out while another view is on show. */
export function drawAssessment() {
  if (onShow.value === showing("assess")) return;
  onShow.set(showing("assess"));
  if (onShow.value) refresh();
  else work.set(null);
}

export function offerAssessment() {
  render(<Assess />, document.getElementById("assess-view") as HTMLElement);
  const input = document.getElementById("file") as HTMLInputElement;
  input.onchange = () => {
    take([...(input.files ?? [])]);
    input.value = "";
  };
  for (const button of document.querySelectorAll<HTMLElement>("[data-load]")) {
    button.onclick = () => input.click();
  }
  document.getElementById("further")?.addEventListener("click", () => {
    go({ step: "species", id: KEYED });
    show("assess");
    enqueue();
  });
  addEventListener("focus", () => onShow.value && refresh()); // back from another tab
  document.addEventListener("paste", (event) => {
    if ((event.target as Element).closest?.("input, textarea") || !event.clipboardData) return;
    event.preventDefault();
    // A spreadsheet puts a picture of its cells beside their text.
    const text = event.clipboardData.getData("text");
    take(text.trim() ? [pasted(text)] : [...event.clipboardData.files]);
  });
  document.addEventListener("dragover", (event) => event.preventDefault());
  document.addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    take([...event.dataTransfer.files]);
  });
}
