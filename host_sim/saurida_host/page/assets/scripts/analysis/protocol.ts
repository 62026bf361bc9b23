// What passes between the page and the worker.

/** Files by their path inside a folder. */
export type Files = Map<string, Uint8Array>;

/** A folder never changes once it has its name, so the worker is sent it only once. */
export interface Folder {
  name: string;
  files: Files;
}

export type ToWorker =
  | { parts: Blob[] }
  | {
      /** As in_worker/requests.py takes it. */
      request: string;
      added: Folder[];
      dropped: string[];
    };

export type FromWorker =
  { progress: string } | { answer: string; written: Files } | { fault: string };
