// One species: its values, its verdict, and the advice.
import { drawHistogram } from "page/charts.js";
import { say } from "page/language.ts";
import { Button, Cautions, Drawn } from "page/parts.tsx";
import { AdviceCard } from "./advice.tsx";
import { useAnswer } from "./answers.ts";
import type { Assessed } from "./records.ts";
import { Unanswered } from "./unanswered.tsx";
import { Values } from "./values.tsx";
import { VerdictCard } from "./verdict.tsx";
import { go, type Work } from "./work.ts";

export function OneSpecies({ work, species }: { work: Work; species: string }) {
  const { value: found, problem, stale } = useAnswer<Assessed>("assess", work, { species });
  if (!found) return <Unanswered problem={problem} />;
  const { name, verdict, warnings, unit } = found;
  // The form comes first and never moves, so that an answer does not push it from under a finger.
  return (
    <>
      <section class="card">
        <h2>{name || say("app.all_fish")}</h2>
        <Values work={work} species={species} found={found} />
      </section>
      <div class={stale ? "results stale" : "results"}>
        <Unanswered problem={found.problem} />
        {verdict && <VerdictCard verdict={verdict} warnings={warnings} />}
        {!verdict && <Cautions messages={warnings} />}
        {verdict && <AdviceCard work={work} species={species} unit={unit} />}
        {found.catches.length > 0 && (
          <figure class="card">
            <h2>{say("app.catch_at_length")}</h2>
            <Drawn kind="chart catch" draw={(box) => drawHistogram(box, found, verdict?.fitted)} />
            {verdict && <figcaption class="hint">{say("app.line_is_the_model")}</figcaption>}
          </figure>
        )}
      </div>
      <div class="card actions">
        <Button says="app.all_species" onClick={() => go({ step: "species", id: work.id })} />
        {verdict && (
          <Button
            says="app.its_brief"
            main
            onClick={() => go({ step: "brief", id: work.id, species })}
          />
        )}
      </div>
    </>
  );
}
