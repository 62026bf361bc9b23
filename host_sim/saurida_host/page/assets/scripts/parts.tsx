// The pieces that the typed views share.
import { useLayoutEffect, useRef } from "preact/hooks";
import { date, type Message, say, sentence } from "./language.ts";

export type Cell = string | Message | { date: number };

const MOST_ROWS = 300;

function shown(cell: Cell): string {
  if (typeof cell === "string") return cell;
  return "date" in cell ? date(cell.date) : say(cell.key, cell.figures);
}

export function Table({ rows: [headings = [], ...rows] }: { rows: Cell[][] }) {
  return (
    <div class="wide">
      <table>
        <thead>
          <tr>
            {headings.map((cell) => (
              <th>{shown(cell)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, MOST_ROWS).map((row) => (
            <tr>
              {row.map((cell) => (
                <td>{shown(cell)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > MOST_ROWS && <p>{say("app.more_rows", { count: rows.length - MOST_ROWS })}</p>}
    </div>
  );
}

export const Cautions = ({ messages }: { messages: Message[] }) => (
  <ul class="cautions">
    {messages.map((message) => (
      <li>{sentence(message)}</li>
    ))}
  </ul>
);

interface ButtonProps {
  /** The key of its words. */
  says: string;
  onClick: () => unknown;
  main?: boolean;
  disabled?: boolean;
}

export const Button = ({ says, main, ...others }: ButtonProps) => (
  <button type="button" class={main ? "main" : undefined} {...others}>
    {say(says)}
  </button>
);

interface FieldProps {
  label: string;
  name: string;
  value: string;
  onChange: (value: string) => void;
}

interface EntryProps extends FieldProps {
  kind?: "text" | "number" | "date";
  placeholder?: string;
}

/** It counts once it is left, or at Enter. Until then no redrawing disturbs what is typed. */
export function Entry({ label, value, onChange, kind = "number", ...others }: EntryProps) {
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (input.current) input.current.value = value;
  }, [value]);
  return (
    <label>
      {label}
      <input
        ref={input}
        {...(kind === "date" ? { type: "date" } : { type: "text" })}
        inputMode={kind === "number" ? "decimal" : undefined}
        autocomplete="off"
        spellcheck={false}
        onChange={({ currentTarget }) => onChange(currentTarget.value.trim())}
        {...others}
      />
    </label>
  );
}

/** Each option is its value and its words. */
export type Options = (readonly [string, string])[];

/** From the key of each value's words. */
export const optionsOf = (keys: Record<string, string>): Options =>
  Object.entries(keys).map(([value, key]) => [value, say(key)]);

export const Choice = ({
  label,
  options,
  onChange,
  ...others
}: FieldProps & { options: Options }) => (
  <label>
    {label}
    <select onChange={({ currentTarget }) => onChange(currentTarget.value)} {...others}>
      {options.map(([value, text]) => (
        <option value={value}>{text}</option>
      ))}
    </select>
  </label>
);

/** A chart, which is drawn to the size of its box. */
export function Drawn({ kind, draw }: { kind: string; draw: (box: HTMLElement) => void }) {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = box.current as HTMLElement;
    const watcher = new ResizeObserver(() => element.clientWidth && draw(element));
    watcher.observe(element);
    return () => watcher.disconnect();
  });
  return <div ref={box} class={kind} />;
}
