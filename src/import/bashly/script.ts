// Lays out the script for a bashly project: tags, the author's code, and the lines that join the two.
import { quote } from "../../emit/shell.js";
import { printable } from "../../text/screen.js";
import { Code, embed, functionAround, functionOf, hasCode, paragraphs, runnable } from "../code.js";
import { Entry, environmentLines, nestingLines, SHEBANG, valueOrDefault } from "../compatibility.js";
import type { Warnings } from "../findings.js";
import { Helpers } from "../helpers.js";
import { TagWriter } from "../tag-writer.js";
import { type Command, commandsBelow } from "./config.js";
import { outlineOf, type Workshop } from "./outlines.js";
import { functionBasesOf, type Partials } from "./partials.js";
import type { Settings } from "./settings.js";
import { functionNameOf, Variables } from "./variables.js";
import { parsingLines } from "./words.js";

export class ScriptWriter {
  readonly tags: TagWriter;
  private readonly code: Code;
  /** The code that is there before any command runs. */
  private readonly shared: Code;
  private readonly helpers: Helpers;
  private readonly entry: Entry;
  private readonly variables: Variables;
  private readonly setter?: string;
  private readonly callsRun: boolean;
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
    this.variables = new Variables(root, this.code, settings.aliases, this.helpers);
    this.setter = this.variables.defineSetter();
  }

  /** bashly judged these by their output alone, and `@validate` also by their status and their stderr. */
  private readonly adapt: Workshop["adapt"] = (kind, name, { position }) => {
    const original = `${kind}_${name}`;
    const call = kind === "validate" ? `${original} "$1"` : original;
    const isDefined = this.shared.defines(original);
    if (!isDefined)
      this.warnings.add(position, `${original} is not defined in the project, so this check fails until it is`);
    const setup =
      this.setter && this.shared.has(/\b(?:args|other_args|deps|action|inspect_args)\b/) ? [this.setter] : [];
    return this.helpers.define(`_${original}`, [...setup, isDefined ? `${call} 2>/dev/null || true` : call]);
  };

  private around(name: string, code: string | undefined): string {
    return functionAround(name, embed(code ?? "", this.hides && hasCode(code)));
  }

  /** The names of bashly's functions for a command that the code may call, by name or by a computed one. */
  private calledNames(command: Command, suffix: "command" | "usage"): string[] {
    const isComputed = this.code.has(new RegExp(String.raw`(?:\$\w+"?|\}"?)_${suffix}\b`));
    const bases = suffix === "command" && !command.parent ? ["root"] : functionBasesOf(command);
    const names = bases.map((base) => `${base}_${suffix}`).filter((name) => /^[\w.:+-]+$/.test(name));
    return names.filter(
      (name, at) => !this.code.defines(name) && (this.code.mentions(name) || (isComputed && at === 0)),
    );
  }

  /** The function that runs when a command with subcommands is given none. */
  private fallbackOf(command: Command): string | undefined {
    const chosen = command.commands.find(({ isDefault }) => isDefault);
    const runsUnasked =
      chosen?.isDefault === true && !chosen.inputs.some(({ kind, required }) => required && kind !== "env");
    if (command.commands.length === 0 || (chosen && !runsUnasked)) return undefined;
    if (command.parent) return `${functionNameOf(command)}::main`;
    if (!this.shared.defines("main")) return "main";
    this.warnings.add(
      command.position,
      "the project has a main of its own, so with no command the script shows its help with status 0",
    );
    return undefined;
  }

  private commandParts(command: Command): (string | undefined)[] {
    const { parent, commands } = command;
    const workshop = {
      helpers: this.helpers,
      warnings: this.warnings,
      splitsClusters: this.settings.splitsClusters,
      adapt: this.adapt,
    };
    const tags = this.tags.write(outlineOf(command, workshop), { isRoot: !parent, hasCommands: commands.length > 0 });
    const body = this.partials.bodies.get(command);
    const fallback = this.fallbackOf(command);
    const ending = fallback && functionOf(fallback, this.entry.missingCommand(command.path));
    if (!parent) return [tags, commands.length > 0 ? ending : this.around("root_command", body)];
    const name = functionNameOf(command);
    const called = this.calledNames(command, "command");
    // bashtag passes the positionals to a command's function, and bashly passed nothing.
    const readsArguments = commands.length === 0 && new Code(body ?? "").readsArguments;
    const [inner = readsArguments ? this.helpers.name(`_${command.path.join("_")}_command`) : undefined, ...more] =
      called;
    const own =
      commands.length > 0 ? functionOf(name, []) : inner ? functionOf(name, [inner]) : this.around(name, body);
    return [
      `${tags}\n${own}`,
      inner && this.around(inner, body),
      ...more.map((each) => functionOf(each, [`${inner} "$@"`])),
      ending,
    ];
  }

  /** Functions of bashly's own that code may call. */
  private builtins(): (string | false | undefined)[] {
    const { root, code, entry } = this;
    const replaced = [
      "version_command",
      ...commandsBelow(root)
        .flatMap(functionBasesOf)
        .map((base) => `${base}_usage`),
    ];
    for (const name of replaced.filter((each) => this.shared.defines(each))) {
      this.warnings.addCosmetic(
        root.position,
        `the project's own ${name} is kept, but --help and --version do not call it`,
      );
    }
    const plain = {
      version_command: 'echo "$version"',
      send_completions: `bashtag --completions "\${1:-bash}" ${quote(root.name)}`,
    };
    return [
      this.variables.inspector(),
      ...Object.entries(plain).map(
        ([name, line]) => code.mentions(name) && !code.defines(name) && functionOf(name, [line]),
      ),
      ...commandsBelow(root).flatMap((command) =>
        this.calledNames(command, "usage").map((name) => functionOf(name, [entry.help(command.path)])),
      ),
    ];
  }

  /** The lines between parsing and the command. */
  private beforeLines(): string[] {
    const all = commandsBelow(this.root);
    // Without `force`, a default command does not run when there are no words for it.
    const unasked = all.flatMap((command) => {
      const chosen = command.commands.find(({ isDefault }) => isDefault);
      const fallback = chosen && this.fallbackOf(command);
      if (!fallback) return [];
      const isChosen = command.parent ? `$argc__fn == ${quote(chosen.path.join("::"))}* && ` : "";
      return `if [[ ${isChosen}\${#argc__args[@]} == ${command.path.length + 1} ]]; then ${fallback}; fi`;
    });
    const skipsHook = all.length > 1 ? ["[[ $argc__fn != main && $argc__fn != *::main ]] || return 0"] : [];
    return [
      ...unasked,
      ...(this.setter ? [this.setter] : []),
      ...(hasCode(this.partials.before) ? [...skipsHook, "before_hook"] : []),
    ];
  }

  /** What runs once, before the first command line is parsed. */
  private setupLines(): string[] {
    const { root, code, settings, partials } = this;
    const initializes = hasCode(partials.initialize);
    const early = root.inputs.filter(
      ({ kind, name, defaults }) => initializes && kind === "env" && defaults && this.shared.mentions(name),
    );
    // Older versions named it command_line.
    const words = code.has(/\bcommand_line\+?=\(/) ? "command_line" : "command_line_args";
    const hasWords = code.mentions(words);
    const { revealKey, strictness } = settings;
    return [
      ...(strictness ? [strictness] : []),
      ...(this.callsRun ? nestingLines(code) : []),
      ...(code.reads("version") || code.mentions("version_command") ? [`version=${quote(root.version ?? "")}`] : []),
      ...early.map((env) => `export ${env.name}=${valueOrDefault(env, env.name)}`),
      ...root.declarations,
      ...(hasWords ? [`${words}=("$@")`] : []),
      ...(initializes ? [this.initializer] : []),
      ...(hasWords ? [`set -- "\${${words}[@]}"`] : []),
      ...(revealKey ? [`[[ -z \${${revealKey}-} ]] || export BASHTAG_SHOW_PRIVATE=1`] : []),
      ...environmentLines(commandsBelow(root).flatMap(({ inputs }) => inputs)),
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
    const [builtins, beforeLines, setup] = [this.builtins(), this.beforeLines(), this.setupLines()];
    const steps = [
      ...(this.callsRun ? ['unset "${!argc_@}"'] : []),
      ...parsingLines(root, this.code, this.settings, this.helpers),
    ];
    const hasCommands = root.commands.length > 0;
    if (!hasCommands) steps.push(...beforeLines, "root_command", ...(hasCode(after) ? ["after_hook"] : []));

    return paragraphs([
      `${shebang ?? SHEBANG}\n${tags}`,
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
  }
}
