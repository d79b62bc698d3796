// Reads bashly.yml into a tree of commands.
import { quote } from "../../emit/shell.js";
import { LIMITS } from "../../spec/spec.js";
import type { Position } from "../../tags/fault.js";
import type { Tool } from "../../tags/tag.js";
import { isVariableName } from "../../text/variable-name.js";
import { assignment } from "../code.js";
import { fail, type Warnings } from "../findings.js";
import { type Others, variableOf } from "../outline.js";
import { readProse } from "../prose.js";
import { readTemplate, type Template, wordOf } from "../template.js";
import { completionLines } from "./completions.js";
import { booleanOf, Fields, textOf } from "./fields.js";
import { functionSuffixes, type Input, readArgument, readEnv, readFlag } from "./parameters.js";
import type { Node } from "./yaml.js";

/** Anchors can make a small file stand for any number of commands. */
const MOST_COMMANDS = 20000;
const COMMAND_NAME = /^(?!.*::)[^\s"'`()[\]{}<>$&\\;|=#*?!~,/\x00-\x1f]*[^\s"'`()[\]{}<>$&\\;|=#*?!~,/:\x00-\x1f]$/;
/** Such as 010, 0x10, 1_000 and 1.10. */
const RESPELT_NUMBER = /^-?(?:0[0-7]+|0x[\da-f]+|\d+(?:_\d+)+|\d+\.\d+0)$/i;
const RESERVED_VARIABLES = ["argc__fn", "argc__args", "argc__positionals", "argc_other_args"];

export interface Command {
  readonly name: string;
  readonly position: Position;
  readonly parent?: Command;
  /** The words that name it, less the program's name. */
  readonly path: readonly string[];
  readonly help: string;
  readonly version?: string;
  readonly aliases: readonly string[];
  readonly inputs: readonly Input[];
  readonly others?: Others;
  readonly commands: Command[];
  /** `force`: it also runs when there are no words. */
  readonly isDefault: boolean | "force";
  readonly group?: string;
  readonly isPrivate: boolean;
  readonly examples: readonly string[];
  readonly footer: string;
  readonly tools: readonly Tool[];
  /** Empty for `extensible: true`. */
  readonly extensible?: string;
  /** The file whose lines are flags that come before the typed ones. */
  readonly argfile?: Template;
  readonly filters: readonly string[];
  readonly filename?: string;
  readonly functionBase?: string;
  /** Its `variables`, as lines of bash. */
  readonly declarations: readonly string[];
}

export function chainOf(command: Command): Command[] {
  return command.parent ? [...chainOf(command.parent), command] : [command];
}

export function commandsBelow(command: Command): Command[] {
  return [command, ...command.commands.flatMap(commandsBelow)];
}

function readEach<Item>(fields: Fields, key: string, what: string, read: (fields: Fields) => Item): Item[] {
  return fields.list(key).map((node) => {
    const inner = new Fields(node, what, fields.warnings);
    const item = read(inner);
    inner.finish();
    return item;
  });
}

function readOthers(fields: Fields): Others | undefined {
  const node = fields.node("catch_all");
  const isOn = booleanOf(node);
  if (!node || isOn === false) return undefined;
  if (node.kind !== "map")
    return { required: false, help: "", notation: isOn ? undefined : textOf(node, "'catch_all'") };
  const inner = new Fields(node, "'catch_all'", fields.warnings);
  const others = { required: inner.boolean("required"), help: inner.prose("help"), notation: inner.text("label") };
  if (inner.boolean("catch_help")) {
    fields.warnings.add(inner.placeOf("catch_help"), "'catch_help' is left out: --help is passed on only after --");
  }
  inner.finish();
  return others;
}

function readTools(fields: Fields): Tool[] {
  const node = fields.node("dependencies");
  if (node?.kind !== "map") return fields.texts("dependencies").map((name) => ({ names: [name] }));
  return [...node.entries].map(([label, { value, position }]) => {
    if (value.kind === "null") return { names: [label] };
    if (value.kind !== "map")
      return { names: [label], hint: readProse(textOf(value, "a dependency's hint"), position, fields.warnings) };
    const inner = new Fields(value, "a dependency", fields.warnings);
    const [names, hint] = [inner.texts("command"), inner.prose("help")];
    inner.finish();
    return { names: names.length > 0 ? names : [label], label, hint };
  });
}

function readDeclaration(fields: Fields): string {
  const name = fields.requiredText("name");
  if (!isVariableName(name)) fail(fields.placeOf("name"), `'${name}' cannot be the name of a variable`);
  const word = (node: Node | undefined): string => {
    const text = !node || node.kind === "null" ? "" : String(booleanOf(node) ?? textOf(node, "a variable's value"));
    if (node?.kind === "text" && node.isPlain && RESPELT_NUMBER.test(text))
      fields.warnings.add(node.position, `${text} keeps its spelling; bashly wrote the number that it stands for`);
    return wordOf(readTemplate(text, node?.position ?? fields.position, fields.warnings));
  };
  const node = fields.node("value");
  if (node?.kind === "list") return `declare -ga ${name}=(${node.items.map(word).join(" ")})`;
  if (node?.kind !== "map") return assignment(name, word(node));
  return `declare -gA ${name}=(${[...node.entries].map(([key, { value }]) => `[${quote(key)}]=${word(value)}`).join(" ")})`;
}

/** bashly tells `name` from `--name`, and bashtag's variables do not. */
function withOwnVariables(inputs: readonly Input[], parent: Command | undefined): Input[] {
  const inherited = parent ? chainOf(parent).flatMap((level) => level.inputs) : [];
  const keys = new Map(RESERVED_VARIABLES.map((variable) => [variable, ""]));
  const claim = (input: Input): Input => {
    const holder = keys.get(variableOf(input)) ?? input.key;
    if (holder !== input.key && input.kind === "arg") return claim({ ...input, name: `${input.name}_arg` });
    if (holder !== input.key)
      fail(
        input.position,
        `'${input.key}' would share its variable with ${holder ? `'${holder}'` : "one of bashtag's own"}`,
      );
    keys.set(variableOf(input), input.key);
    return input;
  };
  for (const input of [...inherited, ...inputs]) if (input.kind !== "arg") claim(input);
  return inputs.map(claim);
}

function readInputs(fields: Fields, parent: Command | undefined): Input[] {
  const offered = completionLines(fields);
  const positionals = readEach(fields, "args", "an argument", readArgument);
  const early = positionals.slice(0, -1).find(({ repeats }) => repeats);
  if (early) fail(early.position, "only the last argument can be repeatable");
  const takesOffers = ({ choices, defaults, completions }: Input): boolean =>
    !choices && !defaults && completions.length === 0;
  if (offered.length > 0 && !positionals.some(takesOffers)) {
    fields.warnings.addCosmetic(
      fields.placeOf("completions"),
      "'completions' is left out: no argument here can offer them",
    );
  }
  const inputs = [
    ...positionals.map((each) => (takesOffers(each) ? { ...each, completions: offered } : each)),
    ...readEach(fields, "flags", "a flag", readFlag),
    ...readEach(fields, "environment_variables", "an environment variable", readEnv),
  ];
  return withOwnVariables(inputs, parent);
}

function readOwnKeys(fields: Fields, parent: Command | undefined): Command {
  const name = fields.requiredText("name");
  if (parent && !COMMAND_NAME.test(name))
    fail(fields.placeOf("name"), `'${name}' cannot be the name of a bashtag command`);
  const aliases = parent ? [...fields.texts("alias"), ...fields.texts("short")] : [];
  const odd = aliases.find((alias) => !/^[^\s,*?[]+\*?$/.test(alias));
  if (odd !== undefined) fail(fields.placeOf("alias"), `'${odd}' cannot be an alias: only a final '*' is a pattern`);
  fields.leaveOut("expose", "help lists a command's subcommands only under that command");
  fields.leaveOut("help_header_override", "help is text, and runs no code");
  const extensible = parent ? undefined : fields.node("extensible");
  const argfile = fields.text("argfile");
  if (argfile && parent)
    fields.warnings.add(fields.placeOf("argfile"), "'argfile' is left out: only the program's own is read");
  const extendsItself = booleanOf(extensible);
  return {
    name,
    parent,
    position: fields.position,
    path: parent ? [...parent.path, name] : [],
    help: fields.prose("help"),
    version: parent ? undefined : (fields.text("version") ?? "0.1.0"),
    aliases,
    inputs: readInputs(fields, parent),
    others: readOthers(fields),
    commands: [],
    isDefault: parent !== undefined && (fields.text("default") === "force" ? "force" : fields.boolean("default")),
    group: parent && fields.text("group"),
    isPrivate: parent !== undefined && fields.boolean("private"),
    examples: fields
      .texts("examples")
      .map((text) => readProse(text, fields.placeOf("examples"), fields.warnings).trimEnd()),
    footer: fields.prose("footer"),
    tools: readTools(fields),
    extensible: extendsItself
      ? ""
      : extensible && extendsItself === undefined
        ? textOf(extensible, "'extensible'")
        : undefined,
    argfile:
      argfile && !parent
        ? readTemplate(argfile.replace(/^~\//, "$HOME/"), fields.placeOf("argfile"), fields.warnings)
        : undefined,
    filters: functionSuffixes(fields, "filters"),
    filename: fields.text("filename"),
    functionBase: functionSuffixes(fields, "function")[0],
    declarations: readEach(fields, "variables", "a variable", readDeclaration),
  };
}

function checkSubcommands({ commands, inputs, others, position }: Command): void {
  if (commands.length > 0 && (others || inputs.some(({ kind }) => kind === "arg"))) {
    fail(position, `a command with 'commands' cannot have '${others ? "catch_all" : "args"}'`);
  }
  const taken = new Set<string>();
  for (const command of commands) {
    for (const name of new Set([command.name, ...command.aliases])) {
      if (taken.has(name)) fail(command.position, `'${name}' names two commands`);
      taken.add(name);
    }
  }
  const [, second] = commands.filter(({ isDefault }) => isDefault);
  if (second) fail(second.position, "only one command can be the default");
}

export function readConfig(document: Node, warnings: Warnings): Command {
  let count = 0;
  const read = (node: Node, parent?: Command): Command => {
    const fields = new Fields(node, parent ? "a command" : "the program", warnings);
    const command = readOwnKeys(fields, parent);
    if (command.path.length > LIMITS.commandDepth)
      fail(node.position, `commands are nested more than ${LIMITS.commandDepth} deep`);
    if (++count > MOST_COMMANDS) fail(node.position, `there are more than ${MOST_COMMANDS} commands`);
    for (const each of fields.list("commands")) command.commands.push(read(each, command));
    checkSubcommands(command);
    fields.finish();
    return command;
  };
  return read(document);
}
