// The stages as a library: text to tags, to a spec, to an outcome, to shell. None of it does I/O.
export { buildStandalone } from "./compile/build/standalone.js";
export { type CallOptions as EmitOptions, emitCall as emit } from "./compile/plan/emit-call.js";
export { quote, type Shell } from "./emit/shell.js";
export { type MatchOptions, match } from "./match/match.js";
export type { Environment, Given, Handover, Outcome, Run, UsageError } from "./match/outcome.js";
export { analyze, parse } from "./plan/analyze.js";
export { renderFault, renderUsageError } from "./render/errors.js";
export { type Layout, renderHelp } from "./render/help.js";
export { type Json, type JsonObject, toJson } from "./render/json.js";
export type { PageOptions } from "./render/page.js";
export type { Analysis } from "./spec/parse.js";
export type { IncludeResolver, SourceFile } from "./spec/sources.js";
export type { Command, Parameter, Rule, Spec } from "./spec/spec.js";
export { type Fault, type Position, ScriptError } from "./tags/fault.js";
export type { Tag, Token, Tokens } from "./tags/tag.js";
export { tokenize } from "./tags/tokenize.js";
