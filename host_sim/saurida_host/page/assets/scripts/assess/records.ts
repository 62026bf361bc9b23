// What the assessments store, and what in_worker/ answers. Lengths are in the species' `unit`.
import type { Message } from "page/language.ts";

/** What the user changed of the reader's guesses. The settings are those of reading/saved.py. */
export interface Reading {
  roles?: Record<string, string>;
  settings?: Record<string, string | number | boolean | object | undefined>;
}

/** A species' values as they were typed, under the names of methods/values.py. */
export type Typed = Record<string, string>;

export interface Loaded {
  /** Also the name of its folder. */
  id: string;
  name: string;
  /** YYYYMMDD. */
  date: number;
  /** The same for every file of one form. */
  form: string;
  reading: Reading;
}

export interface Identified {
  is_list: boolean;
  form: string;
}

export interface Columns {
  sheets: string[];
  columns: { name: string; role: string }[];
  rows: string[][];
  /** The roles that a column can be given. */
  roles: string[];
  /** The maturity stages that the file names, and whether each counts as mature. */
  stages: [string, boolean | null][];
  found?: Message[];
  problem?: Message;
  warnings: Message[];
}

export interface Species {
  /** What its typed values are kept under. */
  key: string;
  name: string;
  fish: number;
  trips: number | null;
  gears: string[];
  lead?: Message;
  too_heavy?: boolean | null;
  problem?: Message;
}

export interface Value {
  number: number;
  error: number | null;
  origin: Message | null;
}

export interface Verdict {
  too_heavy: boolean | null;
  lead: Message;
  finding: Message[];
  spr: number;
  low: number;
  high: number;
  limit: number;
  target: number;
  to_measure: Message[];
  assumed: Message[];
  fitted: number[];
}

export interface Assessed {
  name: string;
  unit: string;
  /** Of samples that were keyed in: the stock that has their values. */
  stock: { species: number; sex: number } | null;
  typed: Typed;
  values: Record<string, Value>;
  staged: boolean;
  limits: number[];
  catches: number[];
  verdict?: Verdict;
  problem?: Message;
  warnings: Message[];
}

export interface Option {
  label: Message;
  /** The chance of being above the limit, and two shares of today's catch. */
  safe: number;
  yield: number;
  lost: number;
  years: number | null;
}

export interface Advice {
  said: Message[];
  options: Option[];
  /** For the slider. */
  sizes: { least: number; most: number; step: number; first: number };
}
