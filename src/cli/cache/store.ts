// Writes a script's compiled matcher where the launcher looks for it. The cache is never needed, so this never fails.
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { compileCached } from "../../compile/cache/entry.js";
import type { Premise, Writer } from "../../compile/cache/proof.js";
import { quote, type Shell, sh } from "../../emit/shell.js";
import { toBytes } from "../../text/bytes.js";
import { factsOf } from "../completion/facts.js";
import { externalDependencies, listExternals } from "../externals.js";
import { absolute, folderOf, raw, realPathOf, statusOf, uniqueSuffix } from "../files.js";
import type { Invocation } from "../host.js";
import type { Script } from "../load.js";
import { startOf } from "../start.js";
import { claimCache } from "./folder.js";
import { freshnessOf, keepEvidence, taskPremises } from "./proofs.js";
import { dropEarlier, dropGoneScripts, KEPT_PREFIX, SOURCED_ENTRY } from "./prune.js";

const SOURCES = /(?:\bsource|\.)\s+\S*(?:bashtag|argc)\b/;

function writerOf({ launcher }: Invocation): Writer {
  const home = realPathOf(launcher.get("home") ?? "");
  return { home, build: /_bashtag_build=(\w+)/.exec(readFileSync(raw(`${home}/dist/build.sh`), "utf8"))?.[1] ?? "" };
}

/** A linked folder may come to lead to a copy made of hard links, where the same script has other neighbours. */
function folderPremises({ spec, dependencies }: Script, { environment }: Invocation): Premise[] {
  if (dependencies.length === 1 && !spec.root.hasExternals) return [];
  const folder = absolute(folderOf(spec.file), environment);
  return [{ suffices: [sh`${quote(folder)} -ef ${quote(realPathOf(folder))}`] }];
}

function store(script: Script, invocation: Invocation, entryPath: string, kept: string): void {
  const { spec, dependencies } = script;
  const isStable = dependencies.every(({ status, bytes }) => !bytes || status?.isFile());
  if (!isStable || /^\/(dev|proc)\//.test(spec.file) || !claimCache(invocation)) return;
  mkdirSync(raw(kept), { recursive: true, mode: 0o700 });
  const all = [...dependencies, ...externalDependencies(spec, invocation.environment)];
  const siblings = { folder: folderOf(dependencies[0].realPath), commands: listExternals(spec) };
  if (!keepEvidence(all, kept)) return;
  const freshness = all.map(freshnessOf);
  const own = freshness.slice(0, dependencies.length).flat();
  const start = startOf(script);
  const isSourced =
    start === "with-line" ||
    start === "line-first" ||
    spec.parserLines.some(({ position }) => SOURCES.test(position.source));
  const { entry, sourcedEntry, chunks } = compileCached(spec, {
    kept,
    writer: writerOf(invocation),
    premises: [...taskPremises(spec), ...folderPremises(script, invocation), ...own],
    siblingPremises: freshness.slice(dependencies.length).flat(),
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
