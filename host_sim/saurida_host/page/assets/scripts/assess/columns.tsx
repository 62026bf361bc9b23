// How the file was read: each column's role beside its first rows, and whatever else was guessed.
import { type Message, number, say, sentence, sentences } from "page/language.ts";
import { Button, Choice, Entry, type Options, optionsOf } from "page/parts.tsx";
import { attempt, useAnswer } from "./answers.ts";
import type { Columns, Loaded, Reading } from "./records.ts";
import { Unanswered } from "./unanswered.tsx";
import { plain } from "./values.tsx";
import { changeReading, go, type Work } from "./work.ts";

type Settings = NonNullable<Reading["settings"]>;

const ROLES: Record<string, string> = {
  ignored: "app.role_ignored",
  lengths: "app.role_lengths",
  "upper limits": "app.role_upper",
  counts: "app.role_counts",
  "fish measured": "app.role_measured",
  "unit of length": "app.role_unit",
  "length type": "app.role_length_type",
  species: "app.species",
  sex: "app.role_sex",
  date: "app.date",
  year: "app.role_year",
  month: "app.role_month",
  day: "app.role_day",
  station: "app.station",
  trip: "app.role_trip",
  gear: "app.gear",
  label: "app.role_label",
  "maturity stage": "app.role_stage",
  "fish mature": "app.role_mature",
  "raising factor": "app.role_factor",
  "fraction sampled": "app.role_fraction",
  "catch weight": "app.role_catch_weight",
  "sample weight": "app.role_sample_weight",
};
const OF_ONE_COLUMN = ["lengths", "upper limits", "fish measured"];
const CHOICES: [string, string, Record<string, string>][] = [
  ["file_unit", "app.file_unit", { cm: "app.cm", mm: "app.mm" }],
  ["date_order", "app.date_order", { dmy: "app.dmy", mdy: "app.mdy", ymd: "app.ymd" }],
  [
    "delimiter",
    "app.delimiter",
    { comma: "app.commas", semicolon: "app.semicolons", tab: "app.tabs" },
  ],
  ["decimal", "app.decimal", { point: "app.point", comma: "app.comma" }],
  [
    "shape",
    "app.shape",
    {
      fish: "app.shape_fish",
      long: "app.shape_long",
      samples: "app.shape_samples",
      wide: "app.shape_wide",
    },
  ],
  ["lengths", "app.lengths_are", { lower: "app.lower_limits", midpoints: "app.midpoints" }],
  ["blanks", "app.blanks", { above: "app.blanks_above", missing: "app.blanks_missing" }],
  ["raise_by", "app.raising", { none: "app.no_raising" }],
  [
    "encoding",
    "app.letters",
    { "utf-8": "app.unicode", cp874: "app.thai_letters", cp1252: "app.western_letters" },
  ],
];
const SWITCHES = {
  drop_outliers: "app.drop_outliers",
  unequal: "app.unequal",
  dates_as_ranges: "app.dates_as_ranges",
};

export function ColumnsStep({ work, loaded }: { work: Work; loaded: Loaded }) {
  const { value: read, problem, stale } = useAnswer<Columns>("columns", work);
  const { settings = {}, roles = {} } = loaded.reading;
  const change = (how: (old: Reading) => Reading) => attempt(() => changeReading(loaded, how));

  const set = (name: string, value: Settings[string]) =>
    change((old) => ({
      // Another sheet or header has other columns.
      roles: name === "sheet" || name === "header_row" ? {} : old.roles,
      settings: { ...old.settings, [name]: value === "" ? undefined : value },
    }));

  const setRole = (column: string, role: string) =>
    change((old) => {
      const stays = ([, given]: [string, string]) =>
        given !== role || !OF_ONE_COLUMN.includes(role);
      const others = Object.fromEntries(Object.entries(old.roles ?? {}).filter(stays));
      return { ...old, roles: { ...others, [column]: role } };
    });

  if (!read) return <Unanswered problem={problem} />;
  const offered: Options = read.roles.map((role) => [role, say(ROLES[role] ?? role)]);
  const isChanged = Object.values({ ...settings, ...roles }).some((value) => value !== undefined);
  return (
    <section class="card">
      <h2>{loaded.name}</h2>
      <p id="read" class={stale ? "stale" : ""} role="status">
        {sentences(read.found ?? []) || null}
      </p>
      <Unanswered problem={problem ?? read.problem} />
      {read.columns.length > 0 && <p class="hint">{say("app.tap_a_role")}</p>}
      {/* On its side, so that a phone shows every column. */}
      <div class="wide">
        <table id="first-rows">
          <tbody>
            {read.columns.map(({ name, role }, j) => (
              <tr class={role === "ignored" ? "" : "used"}>
                <th scope="row">
                  <Choice
                    name={name}
                    label={name}
                    value={roles[name] ?? role}
                    options={offered}
                    onChange={(given) => setRole(name, given)}
                  />
                </th>
                {read.rows.map((row) => (
                  <td>{row[j]}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <ul class="cautions">
        {read.warnings.map((warning) => (
          <li>
            {sentence(warning)} <Remedy {...{ warning, settings, set }} />
          </li>
        ))}
      </ul>
      {read.stages.length > 0 && <Stages stages={read.stages} set={set} />}
      <details id="settings" open={Boolean(read.problem) || undefined}>
        <summary>{say("app.more_settings")}</summary>
        <Others sheets={read.sheets} settings={settings} set={set} />
      </details>
      <div class="actions">
        <Button
          says="app.to_species"
          main
          disabled={!read.found}
          onClick={() => go({ step: "species", id: work.id })}
        />
        {isChanged && <Button says="app.guess_again" onClick={() => change(() => ({}))} />}
      </div>
    </section>
  );
}

interface Setting {
  settings: Settings;
  set: (name: string, value: Settings[string]) => void;
}

function Remedy({ warning: { key, figures }, settings, set }: Setting & { warning: Message }) {
  if (key === "reading.outliers") {
    return <Button says="app.leave_out" onClick={() => set("drop_outliers", true)} />;
  }
  if (key !== "reading.spellings") return null;
  const pairs = Object.fromEntries(figures?.pairs as [string, string][]);
  const joined = { ...(settings.spellings as object), ...pairs };
  return <Button says="app.join" onClick={() => set("spellings", joined)} />;
}

const Tick = ({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}) => (
  <label>
    <input
      type="checkbox"
      checked={checked}
      onChange={({ currentTarget }) => onChange(currentTarget.checked)}
    />
    {label}
  </label>
);

function Stages({ stages, set }: Pick<Columns, "stages"> & Pick<Setting, "set">) {
  const mature = (changed: string, now: boolean) =>
    stages.filter(([stage, was]) => (stage === changed ? now : was)).map(([stage]) => stage);
  return (
    <div id="stages" class="bar">
      {say("app.which_are_mature")}
      {stages.map(([stage, is]) => (
        <Tick
          label={stage}
          checked={Boolean(is)}
          onChange={(now) => set("mature", mature(stage, now))}
        />
      ))}
    </div>
  );
}

function Others({ sheets, settings, set }: Setting & Pick<Columns, "sheets">) {
  const choice = (name: string, key: string, options: Options) => (
    <Choice
      name={name}
      label={say(key)}
      value={String(settings[name] ?? "")}
      options={[["", say("app.guessed")], ...options]}
      onChange={(value) => set(name, value)}
    />
  );
  const entry = (name: string, key: string) => (
    <Entry
      name={name}
      label={say(key)}
      placeholder={say("app.guessed")}
      value={settings[name] === undefined ? "" : number(Number(settings[name]))}
      onChange={(text) => attempt(async () => set(name, text && Number(plain(text))))}
    />
  );
  const list = (name: string, key: string) => (
    <Entry
      name={name}
      kind="text"
      label={say(key)}
      value={(settings[name] as string[] | undefined)?.join("; ") ?? ""}
      onChange={(text) => set(name, text ? text.split(/\s*;\s*/) : "")}
    />
  );
  return (
    <>
      <div class="fields">
        {sheets.length > 1 &&
          choice(
            "sheet",
            "app.sheet",
            sheets.map((name) => [name, name]),
          )}
        {entry("header_row", "app.header_row")}
        {entry("width", "app.class_width")}
        {CHOICES.map(([name, key, options]) => choice(name, key, optionsOf(options)))}
        {list("missing", "app.missing")}
        {list("where", "app.where")}
      </div>
      {Object.entries(SWITCHES).map(([name, key]) => (
        <Tick
          label={say(key)}
          checked={Boolean(settings[name])}
          onChange={(now) => set(name, now || "")}
        />
      ))}
    </>
  );
}
