// SHA-256, cut to 128 bits.
import { createHash, type Hash } from "node:crypto";
import { closeSync, openSync, readSync } from "node:fs";
import { raw } from "../files.js";

export type Digest = string;

let buffer: Buffer | undefined;

function finish(hash: Hash): Digest {
  return hash.digest("hex").slice(0, 32);
}

/** Text is hashed as UTF-16, which keeps the lone surrogates that stand for stray bytes. */
export function digestOf(...parts: readonly (string | NodeJS.ArrayBufferView)[]): Digest {
  const hash = createHash("sha256");
  for (const part of parts) {
    if (typeof part === "string") hash.update(`${part.length}:${part}`, "utf16le");
    else hash.update(`${part.byteLength}:`, "utf16le").update(part);
  }
  return finish(hash);
}

export function digestOfFile(path: string): Digest {
  const hash = createHash("sha256");
  const descriptor = openSync(raw(path), "r");
  buffer ??= Buffer.allocUnsafe(1 << 20);
  try {
    for (let length = readSync(descriptor, buffer); length > 0; length = readSync(descriptor, buffer)) {
      hash.update(buffer.subarray(0, length));
    }
  } finally {
    closeSync(descriptor);
  }
  return finish(hash);
}
