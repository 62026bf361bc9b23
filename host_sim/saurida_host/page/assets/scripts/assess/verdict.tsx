// A species' verdict: the chance, its picture, and what it rests on.
import { drawGauge } from "page/gauge.js";
import { ENGLISH, language, type Message, say, sentence, sentences } from "page/language.ts";
import { Cautions, Drawn } from "page/parts.tsx";
import type { Verdict } from "./records.ts";

export const toneOf = (tooHeavy?: boolean | null) =>
  tooHeavy === true ? "bad" : tooHeavy === false ? "good" : "unsure";

/** No native speaker has read the translations, so the original is a tap away. */
export const InEnglish = ({ messages }: { messages: Message[] }) =>
  language.value === ENGLISH ? null : (
    <details class="hint english">
      <summary>{say("app.in_english")}</summary>
      <p lang={ENGLISH}>{sentences(messages, ENGLISH)}</p>
      <p>{say("app.translated_by_a_model")}</p>
    </details>
  );

export function VerdictCard({ verdict, warnings }: { verdict: Verdict; warnings: Message[] }) {
  const { lead, finding, to_measure, assumed } = verdict;
  return (
    <section class="card judged" data-tone={toneOf(verdict.too_heavy)}>
      <h2 class="lead" aria-live="polite">
        {sentence(lead)}
      </h2>
      <Drawn kind="gauge" draw={(box) => drawGauge(box, verdict)} />
      <p>{sentences(finding)}</p>
      <p>{sentences(to_measure) || null}</p>
      <InEnglish messages={[lead, ...finding, ...to_measure]} />
      <Cautions messages={warnings} />
      {assumed.length > 0 && (
        <details class="hint">
          <summary>{say("app.assumed")}</summary>
          <Cautions messages={assumed} />
        </details>
      )}
    </section>
  );
}
