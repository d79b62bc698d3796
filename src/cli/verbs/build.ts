import { buildStandalone } from "../../compile/build/standalone.js";
import { neverSkippedWarning } from "../../compile/plan/built.js";
import { renderFault } from "../../render/errors.js";
import { ARGC_BLOCK_START, BLOCK_START } from "../../tags/built-block.js";
import { ScriptError } from "../../tags/fault.js";
import { say } from "../../text/messages.js";
import { printable } from "../../text/screen.js";
import { isSameFile, nameOf, readContents, realPathOf, statusOf, within, writeWhole } from "../files.js";
import { styleOf, write } from "../host.js";
import { type Dependency, examineScript, type Script, STDIN } from "../load.js";
import { type Action, type Call, refuse } from "../verb.js";

const POLL_MILLISECONDS = 150;
const LARGEST_OUTPUT = 1 << 28;

function outputPath(source: string, out: string): string {
  if (!out.endsWith("/") && !statusOf(out)?.isDirectory()) return out;
  return within(out, source === STDIN ? refuse("a script from stdin needs a file's name as OUT") : nameOf(source));
}

/** OUT may be an earlier build, but never a source, nor any other work of the user's. */
function checkReplaceable(path: string, { dependencies }: Script): void {
  const status = statusOf(path);
  if (dependencies.some((each) => isSameFile(each.status, status))) {
    refuse(`${path} is a source of the build, and cannot be its output`);
  }
  if (status && !status.isFile()) refuse(`${path} is not a plain file; leave OUT off to write to stdout`);
  const held = status?.size ? readContents(path, LARGEST_OUTPUT).bytes : undefined;
  if (held && !held.includes(BLOCK_START) && !held.includes(`\n${ARGC_BLOCK_START}\n`)) {
    refuse(`${path} exists and is not a built script; remove it first, or choose another name`);
  }
}

function build(script: Script, out: string | undefined, { environment }: Call): void {
  if (script.faults[0]) throw new ScriptError(script.faults[0]);
  const text = buildStandalone(script);
  const warning = neverSkippedWarning(script.spec);
  if (warning) write(2, `bashtag: ${styleOf(2, environment).warning("warning:")} ${printable(say(warning))}\n`);
  if (out === undefined) write(1, text);
  else {
    checkReplaceable(out, script);
    writeWhole(statusOf(out) ? realPathOf(out) : out, text, { mode: 0o777, replaces: true });
  }
}

function hasChanged({ path, status }: Pick<Dependency, "path" | "status">): boolean {
  const now = statusOf(path);
  return now?.ctimeNs !== status?.ctimeNs || now?.ino !== status?.ino;
}

/** It polls: editors save by rename, which ends a watch on the file, and network folders send no events. */
async function watch(source: string, out: string, call: Call): Promise<never> {
  for (let isFirst = true; ; isFirst = false) {
    let watched: readonly Pick<Dependency, "path" | "status">[] = [{ path: source, status: statusOf(source) }];
    let isBuilt = false;
    try {
      const script = examineScript(source);
      watched = script.dependencies;
      isFirst &&= script.faults.length === 0;
      build(script, out, call);
      isBuilt = true;
      write(2, `built ${printable(out)}\n`);
    } catch (error) {
      if (!(error instanceof ScriptError) || (isFirst && !error.fault.position)) throw error;
      write(2, renderFault(error.fault, styleOf(2, call.environment)));
    }
    // Writing the output changes its folder, which a glob may be watching.
    if (isBuilt)
      watched = watched.map((each) => (each.status?.isDirectory() ? { ...each, status: statusOf(each.path) } : each));
    while (!watched.some(hasChanged)) await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
  }
}

export const action: Action = (call) => {
  const [source = "", given] = call.words;
  const out = given === undefined || given === "-" ? undefined : outputPath(source, given);
  if (call.flags.watch) {
    return out && source !== STDIN ? watch(source, out, call) : refuse("--watch needs a SCRIPT file and an OUT");
  }
  build(examineScript(source), out, call);
  return 0;
};
