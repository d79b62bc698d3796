// Vitest's global setup. A shebang cannot be redirected, so for another sh the tests get a copy of bin/ that names it.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

function find(shell) {
  const path = spawnSync("sh", ["-c", 'command -v "$1"', "sh", shell], { encoding: "utf8" }).stdout.trim();
  if (!path) throw new Error(`cannot find the shell ${shell}`);
  return resolve(path);
}

function copyPackage(root, copy, sh) {
  fs.cpSync(join(root, "bin"), join(copy, "bin"), { recursive: true });
  for (const name of fs.readdirSync(root)) if (name !== "bin") fs.symlinkSync(join(root, name), join(copy, name));
  for (const name of fs.readdirSync(join(copy, "bin"), { recursive: true })) {
    const path = join(copy, "bin", name);
    if (!fs.statSync(path).isFile()) continue;
    const text = fs.readFileSync(path, "utf8");
    if (text.startsWith("#!/bin/sh")) fs.writeFileSync(path, `#!${sh}${text.slice("#!/bin/sh".length)}`);
  }
}

export function setup(project) {
  const { BASHTAG_TEST_BASH: bash, BASHTAG_TEST_SH: sh } = process.env;
  if (!bash && !sh) return;
  const shells = { bash: find(bash || "/bin/bash"), sh: find(sh || "/bin/sh") };
  const stage = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "bashtag-shells-")));
  fs.mkdirSync(join(stage, "shells"));
  // It is the name sh that makes bash, zsh and busybox act as one.
  for (const [name, path] of Object.entries(shells)) fs.symlinkSync(path, join(stage, "shells", name));
  copyPackage(project.config.root, join(stage, "package"), join(stage, "shells/sh"));
  process.env.BASHTAG_TEST_STAGE = stage;
  return () => fs.rmSync(stage, { recursive: true });
}
