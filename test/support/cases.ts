// Runs the groups in test/cases. test/cases/README.md has their format.
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BASH_IS_3, LINE, ROOT, sandbox } from "./sandbox.js";

export const PROBE = join(ROOT, "test/cases/probe.sh");

/** What probe.sh logged. */
export function readProbe(log) {
  const seen = { calls: [], vars: {}, exports: {}, builtin: {}, ended: false };
  const fields = log.split("\0").slice(0, -1);
  while (fields.length > 0) {
    const [kind, name, ...values] = fields.splice(0, Number(fields.shift()));
    if (kind === "call") seen.calls.push([name, ...values]);
    else if (kind === "end") seen.ended = true;
    else if (kind === "export") seen.exports[name] = values[0];
    else {
      const pairs = values.flatMap((key, at) => (at % 2 ? [] : [[key, values[at + 1]]]));
      const id = name.replace(/^argc_/, "");
      seen[id.startsWith("_") ? "builtin" : "vars"][id] = {
        text: values[0],
        list: values,
        map: Object.fromEntries(pairs),
      }[kind];
    }
  }
  return { ...seen, positionals: seen.builtin._positionals, fn: seen.builtin._fn };
}

function checkRun({ args, expect: wanted }, seen, check) {
  const exports = Object.fromEntries(
    Object.keys(wanted.exports ?? {}).map((name) => [name, seen.exports[name] ?? null]),
  );
  for (const key of ["calls", "vars", "positionals", "exports", "fn"]) {
    if (key in wanted) check({ ...seen, exports }[key] ?? null).toEqual(wanted[key]);
  }
  if (wanted.vars) check(seen.builtin._args).toEqual(["prog", ...args]);
  check(seen.stdout).toBe(wanted.stdout ?? "");
  if (!wanted.warns) check(seen.stderr).toBe("");
}

/** Bash 3 has no associative arrays, and must say so. */
function expectationOf({ expect: wanted }) {
  const hasMap = Object.values(wanted.vars ?? {}).some((value) => typeof value === "object" && !Array.isArray(value));
  return BASH_IS_3 && hasMap ? { error: ["needs bash 4"], hides: ["declare"] } : wanted;
}

function checkCase(each, seen, mode) {
  const wanted = expectationOf(each);
  const check = (value) =>
    expect.soft(value, `${JSON.stringify({ ...each, expect: undefined }).slice(0, 200)} ${seen.stderr}`);
  const runs = each.args && !["error", "prints", "shows"].some((key) => key in wanted);
  check(seen.status).toBe(wanted.status ?? (wanted.error ? 1 : 0));
  if (runs) checkRun(each, seen, check);
  else check([seen.ended, seen.calls]).toEqual([false, []]);
  if (mode === "build" || (runs && mode !== "cold")) check(seen.node).toBe(false);
  if (wanted.error) check(seen.stdout).toBe("");
  if ("prints" in wanted) check(seen.stdout).toBe(wanted.prints);
  for (const text of [...(wanted.error ?? []), ...(wanted.warns ?? [])]) check(seen.stderr).toContain(text);
  for (const text of wanted.shows ?? []) check(seen.stdout).toContain(text);
  for (const text of wanted.hides ?? []) check(seen.stdout + seen.stderr).not.toContain(text);
  if (wanted.json) check(JSON.parse(seen.stdout)).toMatchObject(wanted.json);
}

async function runGroup(group, cases, mode) {
  const withLine = (text, line) => text.replaceAll("{{line}}", () => line);
  const files = Object.entries(group.files ?? {});
  const box = sandbox(Object.fromEntries(files.map(([name, text]) => [name, withLine(text, LINE)])));
  Object.assign(box.env, { PROBE, PROBE_LOG: box.path("../log") });
  const body = group.script.join("\n");
  const text = `#!/usr/bin/env bash\n. "$PROBE"\n${body.includes("{{line}}") ? body : `${body}\n{{line}}`}\nprobe_end $?\n`;
  const start = await box.inMode(mode, withLine(text, LINE));
  for (const each of cases) {
    // The scripts beside this one have matchers of their own to cache.
    if (files.length > 0 && mode !== "cold") await start(each.args, { stdin: each.stdin });
    rmSync(box.env.PROBE_LOG, { force: true });
    const env = { ...each.env, PROBE_EXPORTS: Object.keys(each.expect.exports ?? {}).join(" ") };
    const verb = each.complete
      ? ["--compgen", "generic", "prog.sh", "prog", ...each.complete]
      : ["--export", "prog.sh"];
    const result = await (each.args ? start(each.args, { env, stdin: each.stdin }) : box.bashtag(verb));
    checkCase(each, { ...result, ...readProbe(box.exists("../log") ? box.read("../log") : "") }, mode);
  }
}

/** Completion and export have no modes, so their cases run with `cold` alone. */
export function describeCases(mode, topics) {
  describe.each(topics)(`%s, ${mode}`, (topic) => {
    for (const group of JSON.parse(readFileSync(join(ROOT, `test/cases/${topic}.json`), "utf8"))) {
      const cases = group.cases.filter((each) => each.args || mode === "cold");
      if (cases.length > 0 && !group.skip?.includes(mode)) test(group.name, () => runGroup(group, cases, mode));
    }
  });
}
