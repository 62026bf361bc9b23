// A species' values as a form. An empty field shows what is used in its place, and from where.
import { number, Refused, say, sentence } from "page/language.ts";
import { Button, Choice, Entry, optionsOf } from "page/parts.tsx";
import { attempt } from "./answers.ts";
import { chooseFiles } from "./data.tsx";
import type { Assessed, Typed } from "./records.ts";
import { changeValues, type Work } from "./work.ts";

const MAIN = { linf: "app.linf", l50: "app.l50", k: "app.k", m: "app.m" };
const FURTHER = {
  max_length: "app.max_length",
  l95: "app.l95",
  m_over_k: "app.m_over_k",
  max_age: "app.max_age",
  temperature: "app.temperature",
};
const ERRORS = { linf: "app.linf_error", m: "app.m_error", l50: "app.l50_error" };
const SOURCES = { "": "app.unsaid", measured: "app.measured_here", borrowed: "app.borrowed" };
const GEARS = {
  "": "app.as_the_data_say",
  trawl: "app.trawl",
  seine: "app.seine",
  hook: "app.hook",
  gillnet: "app.gillnet",
  trap: "app.trap",
  spear: "app.spear",
  mixed: "app.mixed",
};
const WAYS_TO_GIVE_M = ["m", "m_over_k", "temperature", "max_age"];
const RATES = ["k", "m"];

/** With a point, as it is stored, from either decimal mark. */
export function plain(text: string, scale = 1): string {
  if (text && !/^(\d+[.,]?\d*|[.,]\d+)$/.test(text)) {
    throw new Refused({ key: "app.not_a_number", figures: { text } });
  }
  return text && String(Number((Number(text.replace(",", ".")) / scale).toPrecision(9)));
}

export function Values({ work, species, found }: { work: Work; species: string; found: Assessed }) {
  const { typed, values, unit } = found;
  const set = (changes: () => Typed) =>
    attempt(async () => changeValues(species, found, changes()));
  const shown = (text = "", scale = 1) => text && number(Number(text) * scale);

  function valueField([name, key]: [string, string]) {
    const used = typed[name] ? undefined : values[name];
    const rivals = WAYS_TO_GIVE_M.includes(name) ? WAYS_TO_GIVE_M : [];
    const cleared = Object.fromEntries(rivals.map((rival) => [rival, ""]));
    const units = { unit: typed.unit ?? unit };
    return (
      <Entry
        key={name}
        name={name}
        label={say(key, { unit: units.unit })}
        value={shown(typed[name])}
        placeholder={used && number(used.number, 3)}
        onChange={(text) =>
          set(() => ({
            ...(text && cleared),
            ...units,
            ...(text && RATES.includes(name) && { per: "year" }),
            [name]: plain(text),
          }))
        }
      />
    );
  }

  function errorFields([name, key]: [string, string]) {
    const [error, source] = [`${name}_error`, `${name}_source`];
    const used = values[name]?.error;
    return (
      <>
        <Entry
          name={error}
          label={say(key)}
          value={shown(typed[error], 100)}
          placeholder={used ? number(100 * used, 2) : undefined}
          onChange={(text) => set(() => ({ [error]: plain(text, 100) }))}
        />
        <Choice
          name={source}
          label={say("app.its_source")}
          value={typed[source] ?? ""}
          options={optionsOf(SOURCES)}
          onChange={(value) => set(() => ({ [source]: value }))}
        />
      </>
    );
  }

  const origins = Object.values(values).flatMap(({ origin }) => (origin ? [sentence(origin)] : []));
  return (
    <form id="values-form" onSubmit={(event) => event.preventDefault()}>
      <div class="fields">
        <Entry
          name="name"
          kind="text"
          label={say("app.scientific_name")}
          value={typed.name ?? ""}
          placeholder={found.name}
          onChange={(name) => set(() => ({ name }))}
        />
        <Choice
          name="gear"
          label={say("app.gear")}
          value={typed.gear ?? ""}
          options={optionsOf(GEARS)}
          onChange={(gear) => set(() => ({ gear }))}
        />
        {Object.entries(MAIN).map(valueField)}
      </div>
      <ul id="origins" class="hint">
        {[...new Set(origins)].map((text) => (
          <li>{text}</li>
        ))}
      </ul>
      <details>
        <summary>{say("app.more_values")}</summary>
        <div class="fields">{Object.entries(FURTHER).map(valueField)}</div>
        <div class="fields pairs">{Object.entries(ERRORS).map(errorFields)}</div>
      </details>
      <details id="ways" open={!values.linf || undefined}>
        <summary>{say("app.where_to_get")}</summary>
        <ol>
          <li>{say(found.staged ? "app.from_maturity" : "app.no_stages")}</li>
          <li>{say("app.from_dated_samples")}</li>
          <li>{say(work.hasFishBase ? "app.by_name" : "app.by_name_needs_tables")}</li>
          <li>{say("app.from_a_list")}</li>
          <li>{say("app.or_typed")}</li>
        </ol>
        <div class="actions">
          <Button says="app.load_tables" onClick={chooseFiles} />
        </div>
      </details>
    </form>
  );
}
