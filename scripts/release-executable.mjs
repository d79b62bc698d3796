// Makes the executable that stands in for Node: a copy of this Node, with the bundle put into it by pkg.
import { spawnSync } from "node:child_process";
import { symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, dirname, join } from "node:path";
import { ROOT } from "./bundle.mjs";

/** pkg's command line cannot ask for the local Node, and would download one. */
const { default: sea } = createRequire(import.meta.url)("@yao-pkg/pkg/lib-es5/sea.js");

/**
 * pkg runs `node` from PATH, and `npx postject` in a new folder under TMPDIR. With our node_modules in TMPDIR,
 * npx finds the installed postject and needs no network.
 */
function prepareForPkg(scratch) {
  symlinkSync(join(ROOT, "node_modules"), join(scratch, "node_modules"));
  process.env.TMPDIR = scratch;
  process.env.PATH = `${dirname(process.execPath)}${delimiter}${process.env.PATH}`;
  process.env.npm_config_offline = "true";
  process.env.npm_config_yes = "false";
}

/** pkg hides a failure of postject, and leaves plain Node. */
function requireInjected(output, version) {
  const { stdout, error } = spawnSync(output, ["version"], { cwd: dirname(output), env: {}, encoding: "utf8" });
  if (stdout === `bashtag ${version}\n`) return;
  throw new Error(
    `the executable does not run bashtag${error ? ` (${error.code})` : ""}, so the injection failed; ` +
      "it needs npx, the postject that 'npm ci' installs, and a Node built with single-executable support",
  );
}

/** `scratch` is an empty folder. */
export async function makeExecutable({ program, version, output, scratch }) {
  const entry = join(scratch, "bashtag.cjs");
  writeFileSync(entry, program);
  prepareForPkg(scratch);
  const platform = process.platform === "darwin" ? "macos" : process.platform;
  await sea(entry, {
    targets: [{ nodeRange: `node${process.versions.node}`, platform, arch: process.arch, output }],
    useLocalNode: true,
    signature: true,
    seaConfig: { useCodeCache: true },
  });
  requireInjected(output, version);
}
