// What build.py puts in the page, beside the scripts.

export interface Part {
  name: string;
  stamp: string;
  size: number;
}

/** A sentence that depends on its figure `count` has a form for one, and a form for any other. */
export type Catalogue = Record<string, string | string[]>;

interface Bundle {
  parts: Part[];
  /** By code. `name` is the language's own. */
  languages: Record<string, { name: string; sentences: Catalogue }>;
}

export const bundle: Bundle = JSON.parse(document.getElementById("bundle")?.textContent ?? "");
