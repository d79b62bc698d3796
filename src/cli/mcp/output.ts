// What is kept of a command's stream. All of it is read, so that the command never waits for us.
import type { Readable } from "node:stream";
import { finished } from "node:stream/promises";

export const MOST_BYTES = 100_000;

export interface Output {
  readonly text: string;
  /** Says that it was cut, if it was. */
  readonly notice?: string;
}

type End = "first" | "last";

const startsCharacter = (byte: number): boolean => (byte & 0xc0) !== 0x80;

/** Where the stream was cut, half a character is dropped. */
function decode(bytes: Buffer, kept?: End): string {
  const start = kept === "last" ? Math.max(0, bytes.subarray(0, 4).findIndex(startsCharacter)) : 0;
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes.subarray(start), { stream: kept === "first" });
}

export async function gather(stream: Readable, name: string, keeps: End): Promise<Output> {
  let kept = Buffer.alloc(0);
  let total = 0;
  stream.on("data", (part: Buffer) => {
    total += part.length;
    if (keeps === "last") kept = Buffer.concat([kept, part]).subarray(-MOST_BYTES);
    else if (kept.length < MOST_BYTES) kept = Buffer.concat([kept, part]).subarray(0, MOST_BYTES);
  });
  await finished(stream);
  if (total <= MOST_BYTES) return { text: decode(kept) };
  return { text: decode(kept, keeps), notice: `${name} was cut to its ${keeps} ${MOST_BYTES} bytes, of ${total}` };
}
