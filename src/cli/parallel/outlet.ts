// Our stdout and stderr, shared by jobs. No write cuts into another.
import { write } from "node:fs";
import type { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { toBytes } from "../../text/bytes.js";
import { errorCode } from "../host.js";

/** A longer line is broken, so that a job that never ends one cannot fill the memory. */
const LONGEST_LINE = 16 * 1024 * 1024;

/** Unlike `write` in host.ts it never blocks, so a signal is heard while a pager holds the output up. */
async function writeAll(descriptor: 1 | 2, bytes: Uint8Array): Promise<void> {
  for (let written = 0; written < bytes.length; ) {
    try {
      written += (await promisify(write)(descriptor, bytes.subarray(written))).bytesWritten;
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") throw error;
      await sleep(2);
    }
  }
}

export class Outlet {
  /** Set once a write has failed. All that comes later is dropped. */
  failure?: unknown;
  private last: Promise<void> = Promise.resolve();

  constructor(private readonly onFailure: () => void) {}

  /** Without `output`, it only waits for what was written before. */
  write(descriptor: 1 | 2, output: string | Uint8Array = ""): Promise<void> {
    const bytes = typeof output === "string" ? toBytes(output) : output;
    this.last = this.last
      .then(() => (this.failure ? undefined : writeAll(descriptor, bytes)))
      .catch((error: unknown) => {
        this.failure = error;
        this.onFailure();
      });
    return this.last;
  }

  async copy(from: Readable, descriptor: 1 | 2): Promise<void> {
    for await (const bytes of from) await this.write(descriptor, bytes);
  }

  /** Writes each line as soon as it is whole, after the label. */
  async copyLines(from: Readable, descriptor: 1 | 2, label: string): Promise<void> {
    // Latin-1 keeps every byte as it is.
    const lead = Buffer.from(toBytes(label)).toString("latin1");
    const print = (lines: string): Promise<void> =>
      this.write(descriptor, Buffer.from(`${lead}${lines.split("\n").join(`\n${lead}`)}\n`, "latin1"));
    let held = "";
    for await (const bytes of from) {
      const text: string = bytes.toString("latin1");
      const end = held.length > LONGEST_LINE && !text.includes("\n") ? text.length : text.lastIndexOf("\n");
      if (end >= 0) await print(held + text.slice(0, end));
      held = end >= 0 ? text.slice(end + 1) : held + text;
    }
    if (held) await print(held);
  }
}
