// This process: its words, its environment and its streams, byte for byte. bin/lib/node.sh is the other end.
import { closeSync, existsSync, openSync, readFileSync, writeSync } from "node:fs";
import type { Environment } from "../match/outcome.js";
import { COLORED, PLAIN, type Style } from "../render/style.js";
import { fromBytes, toBytes } from "../text/bytes.js";

const LAUNCHER_PREFIX = "_bashtag_";
/** Before the name of a variable that would have acted on Node as it started. */
const HIDDEN_PREFIX = "_bashtag_env_";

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

function isLossy(texts: readonly string[]): boolean {
  return texts.some((text) => text.includes("\ufffd"));
}

function readProc(name: string): string[] | undefined {
  return existsSync(`/proc/self/${name}`) ? fields(readFileSync(`/proc/self/${name}`)) : undefined;
}

/** The words, and the environment as `NAME=value`. Node has turned each byte that is not UTF-8 into U+FFFD. */
function readRaw(): [string[], string[]] {
  const words = process.argv.slice(2);
  const decoded = Object.entries(process.env).map(([name, value]) => `${name}=${value}`);
  const pairs = (isLossy(decoded) && !process.env.BASHTAG_NO_PROC && readProc("environ")) || decoded;
  if (!process.env._bashtag_is_hex)
    return [(isLossy(words) && readProc("cmdline")?.slice(-words.length)) || words, pairs];
  const [count, ...rest] = fields(Buffer.from(words.slice(1).join(""), "hex"));
  return [rest.slice(0, Number(count)), [...pairs, ...rest.slice(Number(count))]];
}

export function readInvocation(): Invocation {
  const [words, pairs] = readRaw();
  const environment = new Map<string, string>();
  const launcher = new Map<string, string>();
  for (const pair of pairs) {
    const name = pair.slice(0, pair.indexOf("="));
    const value = pair.slice(name.length + 1);
    if (name.startsWith(HIDDEN_PREFIX)) environment.set(name.slice(HIDDEN_PREFIX.length), value);
    else if (name.startsWith(LAUNCHER_PREFIX)) launcher.set(name.slice(LAUNCHER_PREFIX.length), value);
    else environment.set(name, value);
  }
  // Programs that we start get the user's settings back, and must not take the launcher's for their own launcher's.
  for (const [name, value] of Object.entries(process.env)) {
    if (name.startsWith(HIDDEN_PREFIX)) process.env[name.slice(HIDDEN_PREFIX.length)] = value;
    if (name.startsWith(LAUNCHER_PREFIX)) delete process.env[name];
  }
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

/** For the launcher to run or hand on. It takes only what stands between these marks. */
export function writeCode(code: string): void {
  write(1, `#<bashtag>${code}#</bashtag>`);
}

/** Loading `node:tty` costs as much as parsing a small script, so it waits until it is needed. */
function tty(): typeof import("node:tty") {
  return process.getBuiltinModule("node:tty");
}

export function isTerminal(stream: 0 | 1 | 2): boolean {
  return tty().isatty(stream);
}

/** Whether a question can be asked, wherever the streams lead. */
export function hasTerminal(): boolean {
  try {
    closeSync(openSync("/dev/tty", "r"));
    return true;
  } catch {
    return false;
  }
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
