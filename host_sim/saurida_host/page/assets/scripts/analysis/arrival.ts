// How the analysis reaches the device: inside the single file, or fetched behind the keypad and
// then kept. The service worker fetches a new version's parts into the same cache.
import { bundle, type Part } from "page/bundle.ts";
import { Refused } from "page/language.ts";
import { Watched } from "page/watched.ts";

/** The share that has arrived. It is null while nothing is on its way. */
export const arrived = new Watched<number | null>(null);

const received = new Map<Part, number>();
let arriving: Promise<Blob[]> | null = null;

/** A download that failed is tried again by the next caller. */
export function parts(): Promise<Blob[]> {
  arriving ??= Promise.all(bundle.parts.map(obtain)).catch(() => {
    arriving = null;
    arrived.set(null);
    throw new Refused({ key: "app.not_arrived" });
  });
  return arriving;
}

async function obtain(part: Part): Promise<Blob> {
  const inside = document.getElementById(part.name)?.textContent;
  const blob = inside ? new Blob([decoded(inside)]) : await keptOrFetched(part);
  note(part, part.size);
  return blob;
}

function decoded(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

async function keptOrFetched(part: Part): Promise<Blob> {
  const address = `${part.name}?${part.stamp}`;
  const name = `saurida-parts ${new URL(".", location.href)}`;
  const cache = await globalThis.caches?.open(name).catch(() => undefined);
  const kept = await cache?.match(address);
  // Into memory, as a new version may delete it while this page is still open.
  if (kept) return new Blob([await kept.arrayBuffer()]);
  const blob = await download(part, address);
  await cache?.put(address, new Response(blob)).catch(() => {});
  return blob;
}

async function download(part: Part, address: string): Promise<Blob> {
  const reader = (await fetch(address)).body?.getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  note(part, size);
  for (let next = await reader?.read(); next?.value; next = await reader?.read()) {
    chunks.push(next.value);
    size += next.value.length;
    note(part, Math.min(size, part.size - 1));
  }
  const blob = new Blob(chunks);
  const whole = size === part.size && (await blob.slice(-part.stamp.length).text()) === part.stamp;
  if (!whole) throw new Error("cut short, or of another version");
  return blob;
}

function note(part: Part, bytes: number) {
  received.set(part, bytes);
  const sum = (sizes: number[]) => sizes.reduce((a, b) => a + b, 0);
  arrived.set(sum([...received.values()]) / sum(bundle.parts.map(({ size }) => size)));
}
