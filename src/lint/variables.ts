// Reads of variables that no tag sets, and of lists as if they held one value.

import type { Line } from "../spec/lines.js";
import { chainOf, memoize, pathOf } from "../spec/lookup.js";
import type { Command, Parameter } from "../spec/spec.js";
import { editDistance, suggest } from "../text/suggest.js";
import { type Edit, replaceAt } from "./edits.js";
import { at, type Finding } from "./finding.js";
import { looksIncluded } from "./parser-lines.js";
import { type Read, type Uses, usesIn } from "./reads.js";
import { type Subject, variablesOf } from "./subject.js";

const BUILTIN_LISTS = ["_args", "_positionals"];
const BUILTINS = [...BUILTIN_LISTS, "_fn", "_cmd_fn", "_cmd_arg_index", "_dash", "_option"];

type Declarations = ReadonlyMap<string, readonly Parameter[]>;

function byVariable(parameters: readonly Parameter[]): Declarations {
  const index = new Map<string, Parameter[]>();
  for (const parameter of parameters) {
    const same = index.get(parameter.variable);
    if (same) same.push(parameter);
    else index.set(parameter.variable, [parameter]);
  }
  return index;
}

const ownDeclarations = memoize((command: Command) => byVariable(variablesOf(command)));

/** The commands, by function, whose function nothing else names: it only ever sees that command's variables. */
function soleCallers({ commands, lines, spec }: Subject): Map<string, Command> {
  const callers = new Map(commands.flatMap((command) => (command.run ? [[command.run, command] as const] : [])));
  for (const { source, kind, inFunction } of lines) {
    if (kind === "comment" && !source.includes("`")) continue;
    const names = kind === "comment" ? source.match(/(?<=`)[^`]+(?=`)/g) : source.match(/[^\s"'`(){};&|<>=$]+/g);
    for (const name of names ?? []) if (name !== inFunction) callers.delete(name);
  }
  for (const name of spec.functionRoots.keys()) callers.delete(name);
  return callers;
}

/** `$argc_dry-run` reads `argc_dry`, so the rest of what was meant stands after the name. */
function renaming({ name, line, index }: Read, meant: string): Edit[] {
  const start = line.source.indexOf(name, index);
  const isDashed = line.source.slice(start, start + meant.length).replaceAll("-", "_") === meant;
  return replaceAt(at(line, start), isDashed ? Math.max(meant.length, name.length) : name.length, meant);
}

function everyValue({ name, line, index, form }: Read): Edit[] | undefined {
  const forms = form === "length" ? [`\${#${name}}`] : [`\${${name}}`, `$${name}`];
  const written = forms.find((each) => line.source.startsWith(each, index));
  return written
    ? replaceAt(at(line, index), written.length, `\${${form === "length" ? "#" : ""}${name}[@]}`)
    : undefined;
}

class VariableCheck {
  private readonly declared: Declarations;
  private readonly callers: ReadonlyMap<string, Command>;
  private readonly meanings = new Map<string, string | undefined>();

  constructor(
    private readonly subject: Subject,
    private readonly uses: Uses,
  ) {
    this.declared = byVariable(subject.commands.flatMap(variablesOf));
    this.callers = soleCallers(subject);
  }

  check(read: Read): Finding | undefined {
    const { name, line } = read;
    if (this.uses.setAsValue.has(name)) return undefined;
    const command = this.commandAt(line);
    const anywhere = this.declared.get(name);
    if (!anywhere) return this.builtinList(name) ? this.asValue(read) : this.undeclared(read);
    const here = command ? chainOf(command).flatMap((level) => ownDeclarations(level).get(name) ?? []) : anywhere;
    if (command && here.length === 0) return this.foreign(read, command, anywhere);
    return here.every(({ isList, prefixed }) => isList || prefixed) ? this.asValue(read) : undefined;
  }

  /** A line in column 0 may lie past a function's end that was not recognised. */
  private commandAt({ inFunction = "", source, line }: Line): Command | undefined {
    const isInside = /^\s/.test(source) || this.subject.spec.functions.get(inFunction)?.line === line;
    return isInside ? this.callers.get(inFunction) : undefined;
  }

  private builtinList(name: string): boolean {
    return BUILTIN_LISTS.some((suffix) => this.subject.spec.prefix + suffix === name);
  }

  private isExcused(name: string): boolean {
    return this.uses.set.has(name) || this.subject.mayBeLost(name) || looksIncluded(this.subject);
  }

  private meaningOf(name: string): string | undefined {
    const { prefix } = this.subject.spec;
    const typed = name.slice(name.startsWith(prefix) ? prefix.length : "argc_".length);
    const builtin = BUILTINS.find((suffix) => editDistance(typed, suffix, 1) <= 1);
    const known = [...this.declared.keys()].map((variable) => variable.slice(prefix.length));
    const meant = known.includes(typed) ? typed : typed.startsWith("_") ? builtin : (suggest(typed, known) ?? builtin);
    return meant && prefix + meant;
  }

  private undeclared(read: Read): Finding | undefined {
    const { name, line, index } = read;
    if (this.isExcused(name)) return undefined;
    // Each search reads every declared name, so only so many are made.
    if (!this.meanings.has(name) && this.meanings.size < 200) this.meanings.set(name, this.meaningOf(name));
    const meant = this.meanings.get(name);
    // Libraries for argc set argc__ variables of their own, and another prefix may be in use for other things.
    if (meant === name || (!meant && !/^argc_(?!_)/.test(name))) return undefined;
    return {
      rule: "undeclared-variable",
      position: at(line, index),
      message: `no tag declares $${name}${meant ? `; did you mean $${meant}?` : ""}`,
      fix: `${meant ? `write ${meant}, or ` : ""}declare it with @flag, @option or @arg`,
      edits: meant ? renaming(read, meant) : undefined,
    };
  }

  private foreign({ name, line, index }: Read, command: Command, declared: readonly Parameter[]): Finding | undefined {
    const owner = declared[0]?.owner;
    if (!owner || this.isExcused(name)) return undefined;
    const title = (each: Command): string => pathOf(each).join(" ");
    return {
      rule: "undeclared-variable",
      position: at(line, index),
      message: `$${name} is never set for '${title(command)}'; it belongs to '${title(owner)}'`,
      fix: "declare it for this command too, or above the first @cmd",
    };
  }

  private asValue(read: Read): Finding | undefined {
    const { name, line, index, form } = read;
    if (form !== "value" && form !== "length") return undefined;
    const isLength = form === "length";
    return {
      rule: "list-as-value",
      position: at(line, index),
      message: `${name} is a list, and this ${isLength ? "measures" : "reads"} only its first value`,
      fix: isLength
        ? `write \${#${name}[@]} for the number of values`
        : `write "\${${name}[@]}" for every value, or "\${${name}[0]}" for the first`,
      edits: everyValue(read),
    };
  }
}

export function variableFindings(subject: Subject): Finding[] {
  const uses = usesIn(subject.lines, subject.spec.prefix);
  if (uses.reads.length === 0) return [];
  const checker = new VariableCheck(subject, uses);
  return uses.reads.flatMap((read) => checker.check(read) ?? []);
}
