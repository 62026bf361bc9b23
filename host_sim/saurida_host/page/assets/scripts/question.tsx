// A question that must be answered before going on, with what the user needs to see for it.
import { render } from "preact";
import { type Message, say, sentence } from "./language.ts";
import { Cautions, type Cell, Table } from "./parts.tsx";

export interface Question {
  title: string;
  text: Message;
  notes?: Message[];
  /** A table, under its headings. */
  rows?: Cell[][];
  /** The keys of the buttons. With no `yes` it only tells. */
  yes?: string;
  no?: string;
}

let last: Promise<unknown> = Promise.resolve();

export function agrees(question: Question): Promise<boolean> {
  const answer = last.then(() => put(question));
  last = answer;
  return answer;
}

function put({ title, text, notes = [], rows = [], yes, no = "app.cancel" }: Question) {
  const dialog = document.body.appendChild(document.createElement("dialog"));
  dialog.setAttribute("aria-labelledby", "question");
  render(
    <>
      <h2 id="question" tabIndex={-1}>
        {title}
      </h2>
      <div class="sheet">
        <p>{sentence(text)}</p>
        <Cautions messages={notes} />
        {rows.length > 1 && <Table rows={rows} />}
      </div>
      <div class="actions">
        <button type="button" id="no" onClick={() => dialog.close()}>
          {say(no)}
        </button>
        {yes && (
          <button type="button" id="yes" class="main" onClick={() => dialog.close("yes")}>
            {say(yes)}
          </button>
        )}
      </div>
    </>,
    dialog,
  );
  dialog.showModal();
  dialog.querySelector("h2")?.focus(); // so that a habitual Enter answers nothing
  return new Promise<boolean>((resolve) => {
    dialog.onclose = () => {
      dialog.remove();
      (document.activeElement as HTMLElement | null)?.blur(); // Enter is the keypad's again
      resolve(dialog.returnValue === "yes");
    };
  });
}
