// The machine's part of a script's documentation.
import type { Environment } from "../match/outcome.js";
import type { PageOptions } from "../render/page.js";
import type { Spec } from "../spec/spec.js";
import { listExternals } from "./externals.js";

export function pageOptions(spec: Spec, environment: Environment): PageOptions {
  return { showsPrivate: environment.get("BASHTAG_SHOW_PRIVATE") === "1", externals: listExternals(spec) };
}
