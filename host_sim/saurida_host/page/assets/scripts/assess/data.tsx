// The first step: a new file, one that was loaded before, or the samples that were keyed in.
import { date, ENGLISH, language, say } from "page/language.ts";
import { Button } from "page/parts.tsx";
import { agrees } from "page/question.tsx";
import { useWatched } from "page/watched.ts";
import { useState } from "preact/hooks";
import { pasted } from "./intake.ts";
import type { Loaded } from "./records.ts";
import { forget, go, hasKeyed, KEYED, loadedFiles } from "./work.ts";

export const chooseFiles = () => document.getElementById("file")?.click();

async function remove(loaded: Loaded) {
  const text = { key: "app.remove_file" };
  if (await agrees({ title: loaded.name, text, yes: "app.remove" })) await forget(loaded);
}

export function Data({ onFiles }: { onFiles: (files: File[]) => void }) {
  const [text, setText] = useState<string | null>(null);
  const [files, keyed] = [useWatched(loadedFiles), useWatched(hasKeyed)];
  return (
    <>
      <section class="card">
        <h2>{say("app.question")}</h2>
        <p>{say("app.what_to_load")}</p>
        <div class="actions">
          <Button says="app.load" main={text === null} onClick={chooseFiles} />
          <Button says="app.paste" onClick={() => setText(text ?? "")} />
        </div>
        {text !== null && (
          <>
            <label>
              {say("app.paste_here")}
              <textarea
                id="pasted"
                rows={6}
                spellcheck={false}
                onInput={({ currentTarget }) => setText(currentTarget.value)}
              />
            </label>
            <div class="actions">
              <Button
                says="app.read_it"
                main
                disabled={!text.trim()}
                onClick={() => onFiles([pasted(text)])}
              />
            </div>
          </>
        )}
        <p class="hint">{say("app.nothing_leaves")}</p>
        {language.value !== ENGLISH && <p class="hint">{say("app.translated_by_a_model")}</p>}
      </section>
      {(keyed || files.length > 0) && (
        <ul id="datasets" class="card rows">
          {keyed && (
            <li>
              <button type="button" class="row" onClick={() => go({ step: "species", id: KEYED })}>
                <strong>{say("app.keyed_samples")}</strong>
              </button>
            </li>
          )}
          {files.map((loaded) => (
            <li key={loaded.id}>
              <button
                type="button"
                class="row"
                onClick={() => go({ step: "species", id: loaded.id })}
              >
                <strong>{loaded.name}</strong>
                <span class="hint">{say("app.loaded_on", { date: date(loaded.date) })}</span>
              </button>
              <Button says="app.remove" onClick={() => remove(loaded)} />
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
