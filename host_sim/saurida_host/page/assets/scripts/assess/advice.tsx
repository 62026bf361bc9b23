// What to do, and what a minimum size of the user's own choosing would bring.
import { number, percent, say, sentences } from "page/language.ts";
import { Table } from "page/parts.tsx";
import { useState } from "preact/hooks";
import { useAnswer } from "./answers.ts";
import type { Advice, Option } from "./records.ts";
import { Unanswered } from "./unanswered.tsx";
import { InEnglish } from "./verdict.tsx";
import type { Work } from "./work.ts";

interface Props {
  work: Work;
  species: string;
  unit: string;
}

const HEADINGS = ["app.safe", "app.long_run_yield", "app.lost_at_first", "app.years_to_recover"];

const figuresOf = ({ safe, yield: gain, lost, years }: Option) => [
  ...[safe, gain, lost].map(percent),
  years === null ? "–" : number(years, 2),
];

export function AdviceCard({ work, species, unit }: Props) {
  const { value: advice, problem } = useAnswer<Advice>("advise", work, { species });
  const rows = advice?.options.map((option) => [option.label, ...figuresOf(option)]) ?? [];
  return (
    <section id="what-to-do" class="card">
      <h2>{say("app.what_to_do")}</h2>
      <Unanswered problem={problem} />
      {advice && (
        <>
          <p>{sentences(advice.said)}</p>
          <InEnglish messages={advice.said} />
          <Table rows={[["", ...HEADINGS.map((key) => ({ key }))], ...rows]} />
          <Slider key={advice.sizes.first} {...{ work, species, unit }} sizes={advice.sizes} />
        </>
      )}
    </section>
  );
}

function Slider({ work, species, unit, sizes }: Props & Pick<Advice, "sizes">) {
  const [size, setSize] = useState(sizes.first);
  const { value: option, problem } = useAnswer<Option>("propose", work, { species, size });
  return (
    <>
      <label class="slider">
        {say("app.try_a_size", { size, unit })}
        <input
          type="range"
          name="size"
          min={sizes.least}
          max={sizes.most}
          step={sizes.step}
          value={size}
          onInput={({ currentTarget }) => setSize(currentTarget.valueAsNumber)}
        />
      </label>
      <Unanswered problem={problem} />
      <dl id="proposed" aria-live="polite">
        {option &&
          figuresOf(option).map((figure, i) => (
            <div>
              <dt>{say(HEADINGS[i] ?? "")}</dt>
              <dd>{figure}</dd>
            </div>
          ))}
      </dl>
    </>
  );
}
