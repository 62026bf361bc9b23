// Every sentence that the app shows comes through `say`, from the catalogue of one language.
// Numbers and dates follow the locale here, and nowhere that is stored.
import { bundle } from "./bundle.ts";
import { recalled, remember } from "./preferences.ts";
import { Watched } from "./watched.ts";

export type Figures = Record<string, unknown>;

/** As Python's. `about` names the inputs that would put it right. */
export interface Message {
  key: string;
  figures?: Figures;
  about?: string[];
}

/** Bad input, or work that was stopped. Any other error is a fault. */
export class Refused extends Error {
  readonly reason: Message;

  constructor(reason: Message) {
    super(reason.key);
    this.reason = reason;
  }
}

export const ENGLISH = "en";
const FIGURE = /%(?:\((\w+)\)([+]?)\d*(?:\.(\d+))?([a-z])|%)/g;
// Text that is only a figure, with any unit: "22.8 cm FL", "0.3-0.9". A file's name is not.
const NUMERIC = /^[-+<>\d.%=/ ]+([cm]m( [A-Z]L)?|K)?$/;

const baseOf = (locale: string) => locale.replace(/-.*/, "");
const preferred = [recalled("language", ""), ...navigator.languages].map(baseOf);

export const language = new Watched(preferred.find((code) => code in bundle.languages) ?? ENGLISH);

export function chooseLanguage(code: string) {
  remember("language", code);
  language.set(code);
}

/** The phone's own region, if it has one for that language: Peru and Spain write numbers apart. */
const localeOf = (code: string) => navigator.languages.find((x) => baseOf(x) === code) ?? code;

export function say(key: string, figures: Figures = {}, code = language.value): string {
  const forms =
    bundle.languages[code]?.sentences[key] ?? bundle.languages[ENGLISH]?.sentences[key] ?? key;
  const text = typeof forms === "string" ? forms : forms.at(figures.count === 1 ? 0 : -1);
  return (text ?? key).replace(FIGURE, (_, name, sign, places, kind) =>
    name ? filled(figures[name], { sign, places, kind }, code) : "%",
  );
}

/** A message of the methods is a bare phrase in ASCII, which suits the handheld's display. */
export function sentence({ key, figures }: Message, code = language.value): string {
  const text = say(key, figures, code)
    .replace(/\bLinf\b/g, "L∞")
    .replace(/(\d+)( \w+)\(s\)/g, (_, count, noun) => count + noun + (count === "1" ? "" : "s"))
    .replace(/(\d)-(\d+%)/g, "$1\u2060–\u2060$2"); // a range stays on one line
  const ended = /[.?!…]$/.test(text) || code === "th"; // Thai has no full stop
  return text.charAt(0).toUpperCase() + text.slice(1) + (ended ? "" : ".");
}

export const sentences = (messages: Message[], code = language.value) =>
  messages.map((message) => sentence(message, code)).join(" ");

interface Format {
  sign?: string;
  places?: string;
  kind: string;
}

function filled(figure: unknown, format: Format, code: string): string {
  if (Array.isArray(figure)) return figure.map((x) => filled(x, format, code)).join(", ");
  if (typeof figure === "object" && figure) {
    const { key, figures } = figure as Message;
    return say(key, figures, code);
  }
  if (typeof figure !== "number") {
    const text = String(figure ?? "");
    const mark = (0.5).toLocaleString(localeOf(code)).charAt(1);
    return NUMERIC.test(text) ? text.replaceAll(".", mark) : text;
  }
  const { sign, places, kind } = format;
  const digits = kind === "d" ? 0 : Number(places ?? 6);
  return (kind === "d" ? Math.trunc(figure) : figure).toLocaleString(localeOf(code), {
    ...(kind === "d" || kind === "f"
      ? { minimumFractionDigits: digits, maximumFractionDigits: digits }
      : { maximumSignificantDigits: digits || 1 }),
    roundingMode: "halfEven", // as Python
    signDisplay: sign ? "always" : "auto",
    useGrouping: kind !== "s" && "min2", // a year has no comma
  });
}

export const number = (value: number, digits = 6) =>
  filled(value, { places: String(digits), kind: "g" }, language.value);

export const percent = (share: number) => say("app.percent", { percent: 100 * share });

/** From YYYYMMDD, in which a day or a month that is not known is 0. */
export function date(stamp: number): string {
  if (!stamp) return say("app.no_date");
  const [year, month, day] = [Math.floor(stamp / 1e4), Math.floor(stamp / 100) % 100, stamp % 100];
  return new Date(year, (month || 1) - 1, day || 1).toLocaleDateString(localeOf(language.value), {
    year: "numeric",
    month: month ? "short" : undefined,
    day: day ? "numeric" : undefined,
  });
}

export const monthName = (month: number) =>
  new Date(2000, month).toLocaleDateString(localeOf(language.value), { month: "short" });

/** By the device's clock, as YYYYMMDD. */
export function today(): number {
  const now = new Date();
  return now.getFullYear() * 1e4 + (now.getMonth() + 1) * 100 + now.getDate();
}
