// The tasks of a call with their settled values, as the script's scheduler prints them.
import { findTask } from "../../plan/graph.js";
import type { Spec } from "../../spec/spec.js";
import type { Task } from "../fresh/gate.js";
import { refuse } from "../verb.js";

export interface SurveyedTask extends Task {
  readonly isNamed: boolean;
  /** Those that have run already are left out. */
  readonly depends: SurveyedTask[];
  readonly finally: SurveyedTask[];
}

const FIELDS = 7;

export function readSurvey(spec: Spec, text: string): SurveyedTask[] {
  const fields = text.split("\0");
  const rows: string[][] = [];
  for (let at = 0; at + FIELDS < fields.length; at += FIELDS) rows.push(fields.slice(at, at + FIELDS));
  const tasks = new Map<string | undefined, SurveyedTask>();
  for (const [key, name = "", label = "", role, state = ""] of rows) {
    const command = findTask(spec, name) ?? refuse(`${spec.file} has changed, and no longer has the task '${name}'`);
    tasks.set(key, { command, label, state, isNamed: role === "named", depends: [], finally: [] });
  }
  const linked = (keys = ""): SurveyedTask[] => [...new Set(keys.split("\n"))].flatMap((key) => tasks.get(key) ?? []);
  for (const [key, , , , , depends, cleanups] of rows) {
    tasks.get(key)?.depends.push(...linked(depends));
    tasks.get(key)?.finally.push(...linked(cleanups));
  }
  return [...tasks.values()];
}
