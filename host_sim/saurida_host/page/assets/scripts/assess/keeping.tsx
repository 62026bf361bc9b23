// Copying a file's fish into the samples, for the keypad's other methods.
import { say } from "page/language.ts";
import { Button, Entry } from "page/parts.tsx";
import { useRef } from "preact/hooks";
import { attempt } from "./answers.ts";
import { changeStore } from "./intake.ts";
import type { Work } from "./work.ts";

const DETAILS = [
  ["species", "app.species_code", "number"],
  ["date", "app.date", "date"],
  ["station", "app.station", "number"],
] as const;

export function Keeping({ work: { job, folders }, title }: { work: Work; title: string }) {
  const details = useRef<Record<string, string>>({}).current;
  const keep = () => attempt(() => changeStore(title, "keep_samples", { job, details }, folders));
  return (
    <details id="as-samples" class="card">
      <summary>{say("app.for_the_keypad")}</summary>
      <p class="hint">{say("app.why_keep")}</p>
      <div class="fields">
        {DETAILS.map(([name, key, kind]) => (
          <Entry
            name={name}
            label={say(key)}
            kind={kind}
            value=""
            onChange={(value) => Object.assign(details, { [name]: value })}
          />
        ))}
      </div>
      <div class="actions">
        <Button says="app.keep_as_samples" onClick={keep} />
      </div>
    </details>
  );
}
