// Writes a script's compiled matcher where the launcher looks for it. The cache is never needed, so this never fails.
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { compileCached } from "../../compile/cache/entry.js";
import { quote, type Shell, sh } from "../../emit/shell.js";
import { toBytes } from "../../text/bytes.js";
import { factsOf } from "../completion/facts.js";
import { externalDependencies, listExternals } from "../externals.js";
import { absolute, folderOf, raw, realPathOf, statusOf, uniqueSuffix } from "../files.js";
import type { Invocation } from "../host.js";
import type { Script } from "../load.js";
import { wordsTakenBy } from "../runner/ownership.js";
import { startOf } from "../start.js";
import { claimCache } from "./folder.js";
import { freshnessTests, keepEvidence, taskTests } from "./proofs.js";
import { dropEarlier, dropGoneScripts, KEPT_PREFIX, SOURCED_ENTRY } from "./prune.js";

const SOURCES = /(?:\bsource|\.)\s+\S*(?:bashtag|argc)\b/;

/** The entry holds only for the launcher that wrote it, in the build that it was then. It tells the launcher its home. */
function buildTests(home: string): Shell[] {
  const file = `${home}/dist/build.sh`;
  const build = /_bashtag_build=(\w+)/.exec(readFileSync(raw(file), "utf8"))?.[1] ?? "";
  return [
    sh`[ "$_bashtag_launcher" -ef ${quote(`${home}/bin/bashtag`)} ] && [ -r ${quote(file)} ]`,
    sh`builtin . ${quote(file)} && [ "$_bashtag_build" = ${quote(build)} ]`,
    sh`_bashtag_home=${quote(home)}`,
  ];
}

/** A linked folder may come to lead to a copy made of hard links, where the same script has other neighbours. */
function folderTests({ spec, dependencies }: Script, { environment }: Invocation): Shell[] {
  if (dependencies.length === 1 && !spec.root.hasExternals) return [];
  const folder = absolute(folderOf(spec.file), environment);
  return [sh`[ ${quote(folder)} -ef ${quote(realPathOf(folder))} ]`];
}

/** bin/lib/divide.sh starts no Node for a flag of the runner's that the task file takes for itself. */
function takenWords({ spec }: Script): Shell[] {
  const words = spec.taskFolder === undefined ? [] : wordsTakenBy(spec);
  return words.length > 0 ? [sh`_bashtag_takes=${quote(` ${words.join(" ")} `)}`] : [];
}

function store(script: Script, invocation: Invocation, entryPath: string, kept: string): void {
  const { spec, dependencies } = script;
  const home = realPathOf(invocation.launcher.get("home") ?? "");
  const isStable = dependencies.every(({ status, bytes }) => !bytes || status?.isFile());
  if (!isStable || /^\/(dev|proc)\//.test(spec.file) || !claimCache(invocation)) return;
  mkdirSync(raw(kept), { recursive: true, mode: 0o700 });
  const all = [...dependencies, ...externalDependencies(spec, invocation.environment)];
  const siblings = { folder: folderOf(dependencies[0].realPath), commands: listExternals(spec) };
  if (!keepEvidence(all, kept)) return;
  const ownTests = freshnessTests(dependencies);
  const tests = [
    ...buildTests(home),
    ...taskTests(spec),
    ...takenWords(script),
    ...folderTests(script, invocation),
    ...ownTests,
  ];
  const siblingTests = freshnessTests(all).slice(ownTests.length);
  const start = startOf(script);
  const isSourced =
    start === "with-line" ||
    start === "line-first" ||
    spec.parserLines.some(({ position }) => SOURCES.test(position.source));
  const { entry, sourcedEntry, chunks } = compileCached(spec, {
    kept,
    launcher: `${home}/bin/bashtag`,
    tests,
    siblingTests,
    siblings,
    start,
    isSourced,
    facts: factsOf(script),
  });
  const put = (name: string, code: Shell): Buffer | string => {
    const path = raw(`${kept}/${name}`);
    writeFileSync(path, toBytes(code), { mode: 0o600 });
    return path;
  };
  for (const [name, code] of chunks) put(name, code);
  const sourcedPath = raw(`${folderOf(entryPath)}/${SOURCED_ENTRY}`);
  if (sourcedEntry) renameSync(put("sourced", sourcedEntry), sourcedPath);
  else rmSync(sourcedPath, { force: true });
  renameSync(put("entry", entry), raw(entryPath));
}

function quietly(action: () => void): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

export function storeMatcher(script: Script, invocation: Invocation): void {
  const entry = invocation.launcher.get("entry") ?? "";
  const kept = `${folderOf(entry)}/${KEPT_PREFIX}${uniqueSuffix()}`;
  if (!quietly(() => store(script, invocation, entry, kept))) quietly(() => rmSync(raw(kept), { recursive: true }));
  else if (statusOf(kept)) {
    quietly(() => dropEarlier(folderOf(entry), kept));
    quietly(() => dropGoneScripts(invocation.launcher.get("cache") ?? ""));
  }
}
