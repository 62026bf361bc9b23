// What stands in an answer's place when it was refused, stopped, or has not come.
import { type Message, sentence } from "page/language.ts";
import { Button } from "page/parts.tsx";
import { tries } from "./answers.ts";

const PASSING = ["app.stopped", "app.not_arrived", "app.analysis_failed"];

export function Unanswered({ problem }: { problem?: Message }) {
  if (!problem) return null;
  return (
    <p class="notice bar problem" role="status">
      {sentence(problem)}
      {PASSING.includes(problem.key) && (
        <Button says="app.try_again" onClick={() => tries.set(tries.value + 1)} />
      )}
    </p>
  );
}
