// The words of page.html, and the choice of their language. Its elements name their sentences in
// data-say, and their labels for a screen reader in data-label.
import { bundle } from "./bundle.ts";
import { chooseLanguage, ENGLISH, language, say } from "./language.ts";

/** A sentence that stays, and so must change with the language. */
export function sayIn(element: HTMLElement | null, key: string) {
  element?.setAttribute("data-say", key);
  element?.replaceChildren(say(key));
}

const all = (selector: string) => document.querySelectorAll<HTMLElement>(selector);

function translate() {
  document.documentElement.lang = language.value; // by which a browser breaks Thai into words
  document.getElementById("code")?.replaceChildren(language.value.toUpperCase());
  for (const each of all("[data-say]")) sayIn(each, each.dataset.say ?? "");
  for (const each of all("[data-label]"))
    each.setAttribute("aria-label", say(each.dataset.label ?? ""));
  for (const each of all(".translated")) each.hidden = language.value === ENGLISH;
}

export function offerLanguages(changed: () => void) {
  const choice = document.getElementById("language") as HTMLSelectElement;
  for (const [code, { name }] of Object.entries(bundle.languages))
    choice.add(new Option(name, code));
  choice.value = language.value;
  choice.onchange = () => {
    chooseLanguage(choice.value);
    choice.blur(); // or the next key would choose another
  };
  language.watch(translate);
  language.watch(changed);
  translate();
}
