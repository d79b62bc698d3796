// A home folder of its own for one test, with bashtag and argc on its PATH. Use it in tests that are not concurrent.
import { spawn } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { expect, onTestFinished } from "vitest";
import { fromBytes, hasStrayBytes, toBytes } from "../../src/text/bytes.js";
import { BASH, PACKAGE, SYSTEM_PATH } from "./shells.js";

export { BASH, BASH_IS_3, PACKAGE, ROOT, SH, SYSTEM_PATH } from "./shells.js";

export const LAUNCHER = join(PACKAGE, "bin/bashtag");
export const LINE = 'eval "$(bashtag --eval "$0" "$@")"';
export const MODES = ["cold", "warm", "source", "build"];

/** A bash word for any bytes, made without the product's own quoting. */
export function hexWord(text) {
  return `$'${[...toBytes(text)].map((byte) => `\\x${byte.toString(16).padStart(2, "0")}`).join("")}'`;
}

/** Node cannot pass bytes that are not UTF-8, so bash does. */
function withRawBytes(command, env) {
  const stray = Object.entries(env).filter(([, value]) => hasStrayBytes(value));
  if (stray.length === 0 && !command.some(hasStrayBytes)) return command;
  const exports = stray.map(([name, value]) => `export ${name}=${hexWord(value)}; `).join("");
  return [BASH, "--norc", "-c", `${exports}exec ${command.map(hexWord).join(" ")}`];
}

class Sandbox {
  root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "bashtag-test-")));
  work = join(this.root, "work");
  bin = join(this.root, "bin");
  cache = join(this.root, "cache/bashtag");
  settledSecond = Math.floor(Date.now() / 1000) - 3600;
  env = {
    PATH: `${this.bin}:${SYSTEM_PATH}`,
    HOME: this.root,
    XDG_CACHE_HOME: dirname(this.cache),
    LANG: "C.UTF-8",
    ...(process.env.BASHTAG_NO_PROC ? { BASHTAG_NO_PROC: "1" } : {}),
  };

  constructor(files) {
    fs.mkdirSync(this.work);
    this.write("../bin/node", `#!/bin/sh\n: >>'${this.root}/node-started'\nexec '${process.execPath}' "$@"\n`);
    for (const name of ["bashtag", "argc"]) fs.symlinkSync(LAUNCHER, join(this.bin, name));
    for (const [name, text] of Object.entries(files)) this.write(name, text);
  }

  path(name) {
    return resolve(this.work, name);
  }

  /** The file is an hour old unless `fresh`, so that the cache trusts its time. With a shebang it is executable. */
  write(name, text, { fresh = false } = {}) {
    const path = this.path(name);
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.writeFileSync(path, typeof text === "string" ? toBytes(text) : text);
    if (String(text).startsWith("#!")) fs.chmodSync(path, 0o755);
    // Each in a second of its own, since bash 3.2 sees no finer.
    const settled = this.settledSecond-- + 0.001 + Math.random() * 0.99;
    if (!fresh) for (const each of [path, dirname(path)]) fs.utimesSync(each, settled, settled);
    return path;
  }

  read(name) {
    return fromBytes(fs.readFileSync(this.path(name)));
  }

  exists(name) {
    return fs.existsSync(this.path(name));
  }

  /** Runs with no terminal. `node` tells whether Node was started. A variable that is `undefined` is unset. */
  run(command, { env = {}, stdin = "", cwd = "." } = {}) {
    const marker = join(this.root, "node-started");
    fs.rmSync(marker, { force: true });
    const pairs = Object.entries({ ...this.env, PWD: this.path(cwd), ...env });
    const environment = Object.fromEntries(pairs.filter(([, value]) => value !== undefined));
    const [program, ...words] = withRawBytes(command, environment);
    const child = spawn(program, words, { cwd: this.path(cwd), env: environment, detached: true });
    const [stdout, stderr] = [[], []];
    child.stdout.on("data", (part) => stdout.push(part));
    child.stderr.on("data", (part) => stderr.push(part));
    child.stdin.on("error", () => {}).end(typeof stdin === "string" ? toBytes(stdin) : stdin);
    const text = (parts) => fromBytes(Buffer.concat(parts));
    return new Promise((done, fail) => {
      child.on("error", fail).on("close", (status, signal) => {
        done({ status: status ?? signal, stdout: text(stdout), stderr: text(stderr), node: fs.existsSync(marker) });
      });
    });
  }

  /** `--norc`, since bash reads ~/.bashrc when its stdin is a socket, as Node's pipes are. */
  bash(code, options?) {
    return this.run([BASH, "--norc", "-c", code], options);
  }

  bashtag(words, options?) {
    return this.run([join(this.bin, "bashtag"), ...words], options);
  }

  /** Saves a script that has `LINE`, readies it for one of `MODES`, and gives a function that runs it, or reports the failed build. */
  async inMode(mode, text, name = "prog.sh") {
    this.write(name, mode === "source" ? text.replaceAll(LINE, () => 'source bashtag "$@"') : text);
    const path = mode === "build" ? `../built/${name}` : `./${name}`;
    const ready = mode === "build" ? ["--build", name, path] : ["--eval", path, "--help"];
    const readied = mode === "cold" ? undefined : await this.bashtag(ready);
    if (mode === "build" && readied.status !== 0) return async () => ({ ...readied, node: false });
    const env = { cold: { BASHTAG_NO_CACHE: "1" }, build: { PATH: SYSTEM_PATH } }[mode];
    return (words = [], options = {}) =>
      this.run([BASH, path, ...words], { ...options, env: { ...env, ...options.env } });
  }
}

/** `files` maps names to contents. It is removed when the test ends. */
export function sandbox(files = {}) {
  const box = new Sandbox(files);
  onTestFinished(() => fs.rmSync(box.root, { recursive: true, force: true, maxRetries: 3 }));
  return box;
}

/** A script of these lines, under a shebang. */
export function script(...lines) {
  return `#!/usr/bin/env bash\n${lines.join("\n")}\n`;
}

/** The result of a run that stopped, and named this cause. */
export function refused(cause) {
  return { status: 1, stdout: "", stderr: expect.stringContaining(cause) };
}
