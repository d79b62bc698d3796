// This process: its words, its environment and its streams, byte for byte. bin/lib/node.sh is the other end.
import { closeSync, openSync, readFileSync, writeSync } from "node:fs";
import type { Environment } from "../match/outcome.js";
import { COLORED, PLAIN, type Style } from "../render/style.js";
import { fromBytes, toBytes } from "../text/bytes.js";

const DUMP_DESCRIPTOR = 9;
const LAUNCHER_PREFIX = "_bashtag_";

export interface Invocation {
  readonly words: readonly string[];
  /** The user's environment. */
  readonly environment: Environment;
  /** What the launcher adds to it, by the name after `_bashtag_`. */
  readonly launcher: Environment;
}

function fields(bytes: Uint8Array): string[] {
  return fromBytes(bytes).split("\0").slice(0, -1);
}

/** The words, and the environment as `NAME=value`. Node has turned each byte that is not UTF-8 into U+FFFD. */
function readRaw(): [string[], string[]] {
  if (process.env._bashtag_dumped) {
    const hex = readFileSync(DUMP_DESCRIPTOR, "latin1").replace(/\s+/g, "");
    const [count, ...rest] = fields(Buffer.from(hex, "hex"));
    return [rest.slice(0, Number(count)), rest.slice(Number(count))];
  }
  const words = process.argv.slice(2);
  const pairs = Object.entries(process.env).map(([name, value]) => `${name}=${value}`);
  const isLossy = (texts: readonly string[]): boolean => texts.some((text) => text.includes("\ufffd"));
  return [
    isLossy(words) ? fields(readFileSync("/proc/self/cmdline")).slice(-words.length) : words,
    isLossy(pairs) ? fields(readFileSync("/proc/self/environ")) : pairs,
  ];
}

export function readInvocation(): Invocation {
  const [words, pairs] = readRaw();
  const environment = new Map<string, string>();
  const launcher = new Map<string, string>();
  for (const pair of pairs) {
    const name = pair.slice(0, pair.indexOf("="));
    const value = pair.slice(name.length + 1);
    if (name.startsWith(LAUNCHER_PREFIX)) launcher.set(name.slice(LAUNCHER_PREFIX.length), value);
    else environment.set(name, value);
  }
  // Programs that we start must not take these for their own launcher's.
  for (const name of Object.keys(process.env)) if (name.startsWith(LAUNCHER_PREFIX)) delete process.env[name];
  return { words, environment, launcher };
}

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

/** For a descriptor that another program left non-blocking. */
export function waitBriefly(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
}

/** Writes all of it before it returns. A reader that has gone, such as `head`, is no error. */
export function write(stream: 1 | 2, output: string | Uint8Array): void {
  const bytes = typeof output === "string" ? toBytes(output) : output;
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(stream, bytes, written);
    } catch (error) {
      if (errorCode(error) === "EPIPE") return;
      if (errorCode(error) !== "EAGAIN") throw error;
      waitBriefly();
    }
  }
}

/** Loading `node:tty` costs as much as parsing a small script, so it waits until it is needed. */
function tty(): typeof import("node:tty") {
  return process.getBuiltinModule("node:tty");
}

export function isTerminal(stream: 0 | 1 | 2): boolean {
  return tty().isatty(stream);
}

/** emit/sh/report.sh decides the same way for a script's own output. */
export function styleOf(stream: 1 | 2, environment: Environment): Style {
  const forced = environment.get("FORCE_COLOR");
  if (forced) return forced === "0" || forced === "false" ? PLAIN : COLORED;
  return isTerminal(stream) && !environment.get("NO_COLOR") && environment.get("TERM") !== "dumb" ? COLORED : PLAIN;
}

export function widthIn(text: string | undefined): number | undefined {
  return /^[1-9]\d{0,8}$/.test(text ?? "") ? Number(text) : undefined;
}

export function terminalWidth(environment: Environment): number | undefined {
  try {
    const descriptor = openSync("/dev/tty", "w");
    const terminal = new (tty().WriteStream)(descriptor);
    const { columns } = terminal;
    terminal.destroy();
    closeSync(descriptor);
    if (columns > 0) return columns;
  } catch {
    // There is no terminal.
  }
  return widthIn(environment.get("COLUMNS"));
}
