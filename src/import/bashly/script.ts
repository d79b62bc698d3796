// Lays out the script for a bashly project: tags, the author's code, and the lines that join the two.
import { elements, quote } from "../../emit/shell.js";
import { printable } from "../../text/screen.js";
import { Code, caseOf, embed, functionAround, functionOf, hasCode, paragraphs, runnable } from "../code.js";
import { Entry, environmentLines, nestingLines, SHEBANG, valueOrDefault } from "../compatibility.js";
import type { Warnings } from "../findings.js";
import { Helpers } from "../helpers.js";
import { openingFor, versionCheck } from "../opening.js";
import { TagWriter } from "../tag-writer.js";
import { Builtins } from "./builtins.js";
import { type Command, commandsBelow } from "./config.js";
import { warnOfDifferences } from "./differences.js";
import { outlineOf, type Workshop } from "./outlines.js";
import type { Partials } from "./partials.js";
import { Relations } from "./relations.js";
import type { Settings } from "./settings.js";
import { functionNameOf, Variables } from "./variables.js";
import { preparingLines } from "./words.js";

const WHEN_SOURCED = [
  "# When it is sourced, it only defines its functions.",
  "if (return 0 2>/dev/null); then return 0; fi",
];

const UNREAD_VARIABLE = "# shellcheck disable=SC2034 # Help has one form, so nothing reads long_usage.";

export class ScriptWriter {
  readonly tags: TagWriter;
  private readonly code: Code;
  /** The code that is there before any command runs. */
  private readonly shared: Code;
  private readonly helpers: Helpers;
  private readonly entry: Entry;
  private readonly variables: Variables;
  private readonly relations: Relations;
  private readonly builtins: Builtins;
  private readonly setter?: string;
  private readonly callsRun: boolean;
  /** before.sh may pick another command, or none. */
  private readonly changesAction: boolean;
  private readonly initializer: string;

  constructor(
    private readonly root: Command,
    private readonly partials: Partials,
    private readonly settings: Settings,
    private readonly warnings: Warnings,
    /** Put all of the author's code where bashtag does not read it. */
    private readonly hides: boolean,
  ) {
    const { bodies, library, header, initialize, before, after } = partials;
    const shared = [header, ...library.map(({ text }) => text), initialize].join("\n");
    const leaves = [...bodies].filter(([{ commands }]) => commands.length === 0);
    const text = [shared, before, after, ...leaves.map(([, body]) => body)].join("\n");
    [this.code, this.shared, this.helpers] = [new Code(text), new Code(shared), new Helpers(text)];
    this.tags = new TagWriter(this.helpers);
    this.callsRun = this.code.calls(settings.runName) && !this.code.defines(settings.runName);
    this.entry = new Entry(this.callsRun ? settings.runName : this.helpers.name("_parse"), this.callsRun);
    this.initializer = this.shared.defines("initialize") ? this.helpers.name("_initialize") : "initialize";
    this.changesAction = hasCode(before) && new Code(`${shared}\n${before}`).assigns("action");
    this.relations = new Relations(root, warnings);
    this.builtins = new Builtins(root, this.code, this.entry, partials.completionPrinters);
    this.variables = new Variables(root, this.code, settings.aliases, this.helpers, this.relations);
    this.setter = this.variables.defineSetter();
    warnOfDifferences(root, this.shared, warnings);
  }

  /** bashly judged these by their output alone, and `@validate` also by their status and their stderr. */
  private readonly adapt: Workshop["adapt"] = (kind, name, { position }) => {
    const original = `${kind}_${name}`;
    const call = kind === "validate" ? `${original} "$1"` : original;
    const isDefined = this.shared.defines(original);
    if (!isDefined)
      this.warnings.add(position, `${original} is not defined in the project, so this check fails until it is`);
    if (this.shared.has(new RegExp(String.raw`${original}\b(?:(?!\n\})[^])*?>&2`)))
      this.warnings.addCosmetic(position, `what ${original} writes to stderr is not shown`);
    const setup =
      this.setter && this.shared.has(/\b(?:args|other_args|deps|action|inspect_args)\b/) ? [this.setter] : [];
    return this.helpers.define(`_${original}`, [...setup, isDefined ? `${call} 2>/dev/null || true` : call]);
  };

  private around(name: string, code: string | undefined, head?: readonly string[]): string {
    return functionAround(name, embed(code ?? "", this.hides && hasCode(code)), head);
  }

  /** The function that runs when a command with subcommands is given none. */
  private fallbackOf(command: Command): string | undefined {
    const { commands } = command;
    if (commands.length === 0 || commands.some(({ isDefault }) => isDefault === "force")) return undefined;
    if (command.parent) return `${functionNameOf(command)}::main`;
    if (!this.shared.defines("main")) return "main";
    this.warnings.add(
      command.position,
      "the project has a main of its own, so with no command the script shows its help with status 0",
    );
    return undefined;
  }

  /** bashtag passes the positionals to a command's function. bashly passed nothing, though other code may. */
  private headOf(command: Command, body: string): string[] {
    const callers = this.builtins.commandNames(command).map((name) => `\${FUNCNAME[1]-} == ${name}`);
    const clearing = callers.length > 0 ? `[[ ${callers.join(" || ")} ]] || set --` : "set --";
    return [...(new Code(body).readsArguments ? [clearing] : []), ...command.declarations];
  }

  private commandParts(command: Command): (string | undefined)[] {
    const { parent, commands } = command;
    const workshop = {
      helpers: this.helpers,
      warnings: this.warnings,
      relations: this.relations,
      splitsClusters: this.settings.splitsClusters,
      offersCompletions: this.builtins.offersCompletions,
      adapt: this.adapt,
    };
    const tags = this.tags.write(outlineOf(command, workshop), parent ? "command" : "root");
    const body = this.partials.bodies.get(command) ?? "";
    const fallback = this.fallbackOf(command);
    const ending = fallback && functionOf(fallback, this.entry.missingCommand(command.path));
    if (!parent) return [tags, commands.length > 0 ? ending : this.around("root_command", body)];
    const name = functionNameOf(command);
    if (commands.length === 0) return [`${tags}\n${this.around(name, body, this.headOf(command, body))}`];
    // The code of a command with subcommands runs only if other code calls it.
    const called = this.builtins.commandNames(command).map((each) => this.around(each, body));
    return [`${tags}\n${functionOf(name, [])}`, ...called, ending];
  }

  private hookLines(): string[] {
    const leaves = commandsBelow(this.root).filter(({ parent, commands }) => parent && commands.length === 0);
    if (!this.changesAction || leaves.length === 0) return ["before_hook"];
    const typed = this.helpers.name("_typed_action");
    const arms = leaves.map((leaf) => [quote(leaf.path.join(" ")), [functionNameOf(leaf)]] as const);
    return [
      `local ${typed}=$action`,
      "before_hook",
      `[[ $action != "$${typed}" ]] || return 0`,
      "# The hook has picked another command, or none.",
      ...caseOf("$action", arms),
      ...(hasCode(this.partials.after) ? ["_argc_after"] : []),
      "exit",
    ];
  }

  /** The lines between parsing and the command. */
  private beforeLines(): string[] {
    const skipsHook =
      this.root.commands.length > 0 ? ["[[ $argc__fn != main && $argc__fn != *::main ]] || return 0"] : [];
    return [
      ...(this.setter ? [this.setter] : []),
      ...(hasCode(this.partials.before) ? [...skipsHook, ...this.hookLines()] : []),
    ];
  }

  /** What runs once, before the first command line is parsed. */
  private setupLines(): string[] {
    const { root, code, settings, partials } = this;
    const initializes = hasCode(partials.initialize);
    const early = root.inputs.filter(({ kind, defaults }) => initializes && kind === "env" && defaults);
    // Older versions named it command_line.
    const words = code.has(/\bcommand_line\+?=\(/) ? "command_line" : "command_line_args";
    const hasWords = code.mentions(words);
    const { revealKey, strictness } = settings;
    const inputs = commandsBelow(root).flatMap((command) => command.inputs);
    // The parser sees only what is exported, and initialize.sh may have set these.
    const validated = inputs.filter(({ kind, validators }) => kind === "env" && validators.length > 0 && initializes);
    return [
      ...(settings.canBeSourced ? WHEN_SOURCED : []),
      ...(strictness ? [strictness] : []),
      ...(this.callsRun ? nestingLines(code) : []),
      ...(code.reads("version") || code.mentions("version_command") ? [`version=${quote(root.version ?? "")}`] : []),
      ...root.declarations,
      ...early.map((env) => `export ${env.name}=${valueOrDefault(env, env.name)}`),
      ...(hasWords ? [`${words}=("$@")`] : []),
      ...(initializes ? [this.initializer] : []),
      ...(hasWords ? [`set -- ${elements(words)}`] : []),
      ...(revealKey ? [`[[ -z \${${revealKey}-} ]] || export BASHTAG_SHOW_PRIVATE=1`] : []),
      ...environmentLines(inputs),
      ...new Set(validated.map(({ name }) => `export ${name}`)),
    ];
  }

  write(): string {
    const { root, partials } = this;
    const { library, initialize, before, after } = partials;
    const header = runnable(partials.header ?? "");
    const shebang = /^#!.*/.exec(header)?.[0];
    const [tags, rootPart] = this.commandParts(root);
    const commands = commandsBelow(root)
      .slice(1)
      .flatMap((command) => this.commandParts(command));
    const builtins = [this.variables.inspector(), ...this.builtins.definitions(this.shared, this.warnings)];
    const [beforeLines, setup] = [this.beforeLines(), this.setupLines()];
    // A command's own code runs before the parser line only if it has that line run again.
    const opening = openingFor(this.builtins.parsesAgain || this.callsRun ? this.code : this.shared, this.helpers);
    const steps = [
      ...(this.callsRun ? ['unset "${!argc_@}"'] : []),
      ...preparingLines(root, this.code, this.settings, this.helpers),
      opening.parserLine,
    ];
    const hasCommands = root.commands.length > 0;
    const rootCall = this.changesAction ? "[[ $action != root ]] || root_command" : "root_command";
    if (!hasCommands) steps.push(...beforeLines, rootCall, ...(hasCode(after) ? ["after_hook"] : []));

    const rest = paragraphs([
      embed(header.slice(shebang?.length ?? 0).replace(/^\n/, ""), this.hides && hasCode(header)),
      ...library.map(({ name, text }) => `# From ${printable(name)}\n${embed(text, this.hides)}`),
      ...commands,
      rootPart,
      hasCode(initialize) && this.around(this.initializer, initialize),
      hasCode(before) && this.around("before_hook", before),
      hasCode(after) && this.around(hasCommands ? "_argc_after" : "after_hook", after),
      ...builtins,
      ...this.helpers.all,
      hasCommands && beforeLines.length > 0 && functionOf("_argc_before", beforeLines),
      this.entry.write(setup, steps),
    ]);
    const top = [shebang ?? SHEBANG, ...(this.code.assigns("long_usage") ? [UNREAD_VARIABLE] : []), tags].join("\n");
    return `${paragraphs([top, versionCheck(rest), ...opening.paragraphs])}\n${rest}`;
  }
}
