// The code of each verb in verbs.ts, which is set up only when it is used. The launcher answers those that have none.
import type { Action } from "./verb.js";

export const ACTIONS: Readonly<Record<string, () => Promise<{ readonly action: Action }>>> = {
  eval: () => import("./verbs/eval.js"),
  run: () => import("./verbs/run.js"),
  build: () => import("./verbs/build.js"),
  check: () => import("./verbs/check.js"),
  completions: () => import("./verbs/completions.js"),
  compgen: () => import("./verbs/compgen.js"),
  create: () => import("./verbs/create.js"),
  list: () => import("./verbs/list.js"),
  graph: () => import("./verbs/graph.js"),
  "script-path": () => import("./verbs/script-path.js"),
  parallel: () => import("./verbs/parallel.js"),
  mangen: () => import("./verbs/mangen.js"),
  markdown: () => import("./verbs/markdown.js"),
  import: () => import("./verbs/import.js"),
  export: () => import("./verbs/export.js"),
  "link-argc": () => import("./verbs/link-argc.js"),
  "clear-cache": () => import("./verbs/clear-cache.js"),
  help: () => import("./verbs/help.js"),
  version: () => import("./verbs/version.js"),
  "eval-in": () => import("./verbs/eval-in.js"),
  divide: () => import("./verbs/divide.js"),
  watcher: () => import("./verbs/watcher.js"),
  gate: () => import("./verbs/gate.js"),
  "no-task-file": () => import("./verbs/no-task-file.js"),
};
