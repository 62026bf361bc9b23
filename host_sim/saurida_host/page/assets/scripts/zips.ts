// Zip files, which carry a folder off a phone as one attachment, and bring it back.
import { unzipSync, zipSync } from "fflate";
import type { Files } from "./analysis/protocol.ts";
import { Refused } from "./language.ts";

export const MOST_MEGABYTES = 50;
export const tooLarge = () =>
  new Refused({ key: "app.too_large", figures: { limit: MOST_MEGABYTES } });

export const zipped = (files: Files, name: string) =>
  new File([zipSync(Object.fromEntries(files))], name, { type: "application/zip" });

export const isZip = (bytes: Uint8Array) => bytes.subarray(0, 4).join() === "80,75,3,4";

/** Only the files that are `wanted`, by their paths. */
export function unzipped(bytes: Uint8Array, wanted: RegExp): Files {
  const forward = (path: string) => path.replaceAll("\\", "/");
  let total = 0;
  try {
    const files = unzipSync(bytes, {
      filter({ name, originalSize }) {
        if (!wanted.test(forward(name))) return false;
        total += originalSize;
        if (total > 2e6 * MOST_MEGABYTES) throw tooLarge();
        return true;
      },
    });
    return new Map(Object.entries(files).map(([path, data]) => [forward(path), data]));
  } catch (error) {
    throw error instanceof Refused ? error : new Refused({ key: "app.damaged_zip" });
  }
}
