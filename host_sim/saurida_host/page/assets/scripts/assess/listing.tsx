// The species, each with its fish, trips and gears, and its verdict or what that lacks.
import { say, sentence } from "page/language.ts";
import { Button } from "page/parts.tsx";
import { useAnswer } from "./answers.ts";
import { Keeping } from "./keeping.tsx";
import type { Species } from "./records.ts";
import { Unanswered } from "./unanswered.tsx";
import { toneOf } from "./verdict.tsx";
import { go, type Work } from "./work.ts";

export function SpeciesList({ work }: { work: Work }) {
  const counted = useAnswer<Species[]>("species", work);
  const judged = useAnswer<Species[]>("verdicts", work);
  const species = judged.value ?? counted.value ?? [];
  const { id, loaded } = work;
  const problem = counted.problem ?? judged.problem;
  return (
    <>
      <section class="card">
        <h2>{loaded?.name ?? say("app.keyed_samples")}</h2>
        <Unanswered problem={problem} />
        {counted.problem && loaded && (
          <div class="actions">
            <Button says="app.check_columns" onClick={() => go({ step: "columns", id })} />
          </div>
        )}
        <ul id="species" class={judged.stale ? "rows stale" : "rows"}>
          {species.map((each) => (
            <li key={each.key}>
              <Row species={each} onClick={() => go({ step: "species", id, species: each.key })} />
            </li>
          ))}
        </ul>
        {species.some(({ lead }) => lead) && (
          <div class="actions">
            <Button says="app.brief_of_all" main onClick={() => go({ step: "brief", id })} />
          </div>
        )}
      </section>
      {loaded && species.length > 0 && <Keeping work={work} title={loaded.name} />}
    </>
  );
}

function Row({ species, onClick }: { species: Species; onClick: () => void }) {
  const { name, fish, trips, gears, lead, too_heavy, problem } = species;
  const facts = [
    say("app.fish", { count: fish }),
    trips ? say("app.trips", { count: trips }) : say("app.trips_unknown"),
    gears.join(", "),
  ];
  const lacksValues = problem?.about?.includes("linf");
  return (
    <button type="button" class="row" data-tone={lead && toneOf(too_heavy)} onClick={onClick}>
      <strong>{name || say("app.all_fish")}</strong>
      <span class="hint">{facts.filter(Boolean).join(" · ")}</span>
      {lead && <span class="lead">{sentence(lead)}</span>}
      {problem && (
        <span class="lacks">{lacksValues ? say("app.give_values") : sentence(problem)}</span>
      )}
    </button>
  );
}
