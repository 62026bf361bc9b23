// A value that the typed views follow.
import { useLayoutEffect, useState } from "preact/hooks";

export class Watched<T> {
  private readonly watchers = new Set<() => void>();
  value: T;

  constructor(value: T) {
    this.value = value;
  }

  set(value: T) {
    this.value = value;
    for (const watcher of this.watchers) watcher();
  }

  /** Returns the function that ends the watching. */
  watch(watcher: () => void): () => void {
    this.watchers.add(watcher);
    return () => this.watchers.delete(watcher);
  }
}

/** Its value, in a component that is then drawn again at each change. */
export function useWatched<T>(watched: Watched<T>): T {
  const [, redraw] = useState({});
  useLayoutEffect(() => watched.watch(() => redraw({})), [watched]);
  return watched.value;
}
