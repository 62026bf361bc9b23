// Asking the worker from a view.
import { ask } from "page/analysis/engine.ts";
import { type Message, Refused } from "page/language.ts";
import { useWatched, Watched } from "page/watched.ts";
import { useLayoutEffect, useState } from "preact/hooks";
import { notice, type Work } from "./work.ts";

/** It goes up when the user asks to try again, after a stop or a failure. */
export const tries = new Watched(0);

export interface Answered<T> {
  value?: T;
  problem?: Message;
  /** While a newer answer is on its way. */
  stale: boolean;
}

function reasonOf(error: unknown): Message {
  if (error instanceof Refused) return error.reason;
  throw error;
}

/** Of several quick changes, only the last is worked out. */
export function useAnswer<T>(name: string, { job, folders }: Work, more = {}): Answered<T> {
  const request = JSON.stringify([name, job, more, useWatched(tries)]);
  const [last, setLast] = useState<{ request?: string; value?: T; problem?: Message }>({});
  useLayoutEffect(() => {
    let wanted = true;
    ask<T>(name, { job, ...more }, folders, () => wanted).then(
      ({ value }) => wanted && setLast({ request, value }),
      (error) => wanted && setLast({ request, problem: reasonOf(error) }),
    );
    return () => {
      wanted = false;
    };
  }, [request]);
  const stale = last.request !== request;
  return { value: last.value, problem: stale ? undefined : last.problem, stale };
}

/** Do what the user asked, and say so if it is refused. */
export async function attempt(action: () => Promise<unknown>) {
  notice.set([]);
  try {
    await action();
  } catch (error) {
    notice.set([reasonOf(error)]);
  }
}
