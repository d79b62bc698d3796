import { faultFinding } from "../../lint/faults.js";
import { type Finding, isError } from "../../lint/finding.js";
import { identityOf, lint } from "../../lint/lint.js";
import { callsParser } from "../../lint/parser-lines.js";
import { renderFinding, renderJson, renderTotals } from "../../lint/report.js";
import { ScriptError } from "../../tags/fault.js";
import { styleOf, write } from "../host.js";
import { examineScript, STDIN } from "../load.js";
import type { Action } from "../verb.js";

interface Checked {
  readonly realPath: string;
  readonly includes: readonly string[];
  readonly callsParser: boolean;
  /** By identity. */
  readonly findings: readonly (readonly [string, Finding])[];
}

function check(path: string): Checked {
  try {
    const script = examineScript(path, undefined, { keepsLines: true });
    const { main, included } = script.sources;
    const realPaths = new Map([main, ...included].map(({ file, realPath }) => [file, realPath]));
    return {
      realPath: main.realPath,
      includes: script.spec.includes,
      callsParser: callsParser(script),
      findings: lint(script).map((finding) => [identityOf(finding, realPaths.get(finding.position.file)), finding]),
    };
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    const finding = faultFinding(error.fault, path === STDIN ? "stdin" : path);
    return { realPath: path, includes: [], callsParser: false, findings: [[identityOf(finding), finding]] };
  }
}

/** A file that another one includes is judged only as a part of it: alone, it lacks what the other declares. */
function withoutParts(files: readonly Checked[]): Checked[] {
  const covered = new Set<string>();
  const wholes = new Set<Checked>();
  for (const file of files.toSorted((a, b) => b.includes.length - a.includes.length)) {
    if (covered.has(file.realPath) && !file.callsParser) continue;
    wholes.add(file);
    for (const path of file.includes) covered.add(path);
  }
  return files.filter((file) => wholes.has(file));
}

export const action: Action = ({ words, flags, environment }) => {
  const byIdentity = new Map<string, Finding>();
  for (const file of withoutParts([...new Set(words)].map(check))) {
    for (const [identity, finding] of file.findings) if (!byIdentity.has(identity)) byIdentity.set(identity, finding);
  }
  const findings = [...byIdentity.values()];
  if (flags.format === "json") write(1, renderJson(findings));
  else if (findings.length > 0) {
    const style = styleOf(1, environment);
    write(1, findings.map((finding) => renderFinding(finding, style)).join(""));
    write(2, renderTotals(findings));
  }
  return findings.some((finding) => flags.strict || isError(finding)) ? 1 : 0;
};
