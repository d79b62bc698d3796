// The lines that give a rargs script's code what rargs gave it. Each is written only if the code uses it.

import { elements, quote, quoteAll } from "../../emit/shell.js";
import type { Tool } from "../../tags/tag.js";
import { assignment, Code, caseOf, functionOf } from "../code.js";
import { depsLines, Entry, environmentLines, nestingLines, splitting, VERSION_LINE } from "../compatibility.js";
import type { Helpers } from "../helpers.js";
import { variableOf } from "../outline.js";
import { type Command, PREFIX, type Program } from "./outlines.js";
import { correctingLines, looksAtWords } from "./values.js";

/** What the author's `main` is renamed to, since bashtag takes a `main` for the root's function. */
export const RENAMED_MAIN = "main_";

const FUNCTION = `${PREFIX}_fn`;
const INPUT = `${PREFIX}input`;

/** A line that starts with a variable may run any command. */
const COMPUTED_CALL = /(?<!\\\n)^[ \t]*"?\$\{?(?!sub\b)[\w@]/m;

function toolCheck({ names, label = names.join(), hint }: Tool): string {
  const lookups = names.map((name) => `command -v ${quote(name)} >/dev/null`).join(" || ");
  const lines = quoteAll([`error: missing required tool: ${label}`, ...(hint ? [`  ${hint}`] : [])]);
  return `${lookups} || { printf '%s\\n' ${lines} >&2; exit 1; }`;
}

export interface RargsOptions {
  /** Whether a path, relative to the script, is a rargs script. */
  readonly isRargsScript: (path: string) => boolean;
  /** The result is run and not saved, so the scripts that `@sub` names are converted as they are needed. */
  readonly isRunning: boolean;
  /** It has no folder of its own while it runs, so paths are relative to the current one. */
  readonly isPiped: boolean;
}

export class Runtime {
  private readonly entry: Entry;
  private readonly all: readonly Command[];
  /** The commands that the code calls as functions, with words to be parsed. */
  private readonly callees: ReadonlySet<Command>;
  private readonly readers: ReadonlySet<Command>;

  constructor(
    private readonly program: Program,
    private readonly code: Code,
    private readonly helpers: Helpers,
    private readonly hasOwnMain: boolean,
    private readonly options: RargsOptions,
  ) {
    this.entry = new Entry(helpers.name("_parse"));
    this.all = [program.root, ...program.commands].filter(({ definition }) => definition);
    const callsAny = code.has(COMPUTED_CALL);
    const isCallee = ({ path: [name] }: Command): boolean =>
      name ? callsAny || code.mayCall(name) : !hasOwnMain && code.calls("root");
    this.callees = new Set(this.all.filter(isCallee));
    this.readers = new Set(this.all.filter(({ definition }) => new Code(definition?.code ?? "").readsArguments));
  }

  private functionName({ path: [name] }: Command): string {
    return name === "main" ? RENAMED_MAIN : (name ?? "main");
  }

  /** The lines that go at the start of a command's function. */
  headOf(command: Command): string[] {
    const reads = this.readers.has(command);
    if (!this.callees.has(command)) return reads ? [`set -- "\${${INPUT}[@]}"`] : [];
    const given = this.helpers.name("_given");
    const call = this.entry.call([...command.path.map(quote), '"$@"'].join(" "));
    return [
      "# Called by other code: parse the words first.",
      `[[ \${${FUNCTION}-} == ${quote(this.functionName(command))} ]] || { ${reads ? `local ${given}=("$@"); ` : ""}${call}; return; }`,
      `${FUNCTION}=`,
      ...(reads ? [`set -- "\${${given}[@]}"`] : []),
    ];
  }

  private subLines({ scope }: Command): string[] {
    const path = scope.settings.get("sub")?.text;
    if (!path) return [];
    const { isRunning, isPiped, isRargsScript } = this.options;
    const folder = isRunning && isPiped ? "$PWD" : '$(command dirname -- "$0")';
    const word = path.startsWith("/") ? quote(path) : `${folder}/${quote(path.replace(/^(\.\/)+/, ""))}`;
    if (!isRunning || !isRargsScript(path)) return [`sub=${word}`];
    const script = this.helpers.name("_sub_script");
    return [`${script}=${word} sub=${this.helpers.define("_run_sub", [`command bashtag --run "$${script}" "$@"`])}`];
  }

  private setupLines(command: Command): string[] {
    const { code, program } = this;
    const { accepted, path, scope } = command;
    const fixes = accepted.flatMap((parameter) => correctingLines(parameter, code, this.helpers));
    const ownsTools = command === program.root && scope.toolsAreOwn && program.commands.length > 0;
    const tools = [...new Set([...(program.root.outline.tools ?? []), ...scope.tools])];
    const readsAction = code.reads("action") && !code.has(/\baction=|\b(?:for|local|read)\b.*[ \t]action\b/);
    return [
      ...(ownsTools ? scope.tools.map(toolCheck) : []),
      ...fixes,
      ...this.subLines(command),
      ...(code.reads("deps") ? depsLines(tools) : []),
      ...(readsAction ? [assignment("action", quote(path[0] ?? "root"))] : []),
    ];
  }

  private main(): string | undefined {
    const { root, hasDefault } = this.program;
    const forwards = this.hasOwnMain
      ? [`[[ \${${FUNCTION}-} == main ]] || { ${RENAMED_MAIN} "$@"; return; }`, `${FUNCTION}=`]
      : [];
    if (hasDefault) return this.hasOwnMain ? functionOf("main", [`${RENAMED_MAIN} "$@"`]) : undefined;
    return functionOf("main", [...forwards, ...(root.definition ? ["root"] : this.entry.missingCommand([]))]);
  }

  /** The functions of rargs's own that code may call. */
  private builtins(): string[] {
    const { code, entry, program } = this;
    const version = program.root.scope.settings.get("version")?.text ?? "";
    const wanted: [string, () => string][] = [
      ["usage", () => entry.help([])],
      ["version", () => `printf %s ${quote(version)}`],
      ...program.commands.map(({ path }): [string, () => string] => [`${path[0]}_usage`, () => entry.help(path)]),
    ];
    return wanted.flatMap(([name, line]) =>
      code.calls(name) && !code.defines(name) ? functionOf(name, [line()]) : [],
    );
  }

  /** rargs split every word first, so that is how the code sees the words that it gets whole. */
  private inputLines(): string[] {
    const { commands } = this.program;
    const collects = this.all.some(({ outline, accepted }) => outline.others || accepted.some(looksAtWords));
    const needsInput = this.code.mentions(INPUT) || this.readers.size > 0;
    if (!collects && !needsInput) return [];
    const [split, words] = splitting(this.helpers, '"$@"', { equals: true, clusters: true, dashes: false });
    const names = commands.flatMap(({ path, scope }) => [...path, ...scope.aliases]);
    const pattern = names
      .map((name) => (name.endsWith("*") ? `${quote(name.slice(0, -1))}*` : quote(name)))
      .join(" | ");
    const input = [
      `${INPUT}=(${elements(words)})`,
      ...(pattern ? [`case \${1-} in ${pattern}) ${INPUT}=("\${${words}[@]:1}") ;; esac`] : []),
      ...([...this.callees].some((each) => this.readers.has(each))
        ? [`${this.helpers.name("_given")}=("\${${INPUT}[@]}")`]
        : []),
    ];
    return [split, ...(needsInput ? input : []), ...(collects ? [`set -- ${elements(words)}`] : [])];
  }

  /** A command that is called by other code has variables of its own. */
  private localLines(): string[] {
    const localsOf = ({ accepted, outline, scope }: Command): string[] => {
      const variables = accepted.filter(({ kind }) => kind !== "env").map((each) => variableOf(each, PREFIX));
      const all = [
        ...variables,
        ...(outline.others ? [`${PREFIX}other_args`] : []),
        ...(scope.settings.has("sub") ? ["sub"] : []),
      ];
      return all.length > 0 ? [`local ${[...new Set(all)].join(" ")}`] : [];
    };
    const { root } = this.program;
    const named = this.program.commands.filter((each) => this.callees.has(each) || this.callees.has(root));
    const arms = named.map((each) => [quoteAll(each.path), localsOf(each)] as const);
    const lines = caseOf("${1-}", this.callees.has(root) ? [...arms, ["*", localsOf(root)]] : arms);
    return lines.length > 0 ? ["# shellcheck disable=SC2034", ...lines] : [];
  }

  /** Whether a command's code may run the parser line again. */
  get parsesAgain(): boolean {
    return this.callees.size > 0 || this.builtins().length > 0;
  }

  /** What follows the author's code. Call it last, when the helpers are known. */
  ending(parserLine: string): (string | undefined)[] {
    const { program, code } = this;
    const arms = this.all.map((each) => [quote(this.functionName(each)), this.setupLines(each)] as const);
    const setup = program.commands.length > 0 ? caseOf(`$${FUNCTION}`, arms) : (arms[0]?.[1] ?? []);
    const before = setup.length > 0 ? `# shellcheck disable=SC2034\n${functionOf("_argc_before", setup)}` : undefined;
    const [main, builtins] = [this.main(), this.builtins()];
    const isNested = this.callees.size > 0 || (this.options.isRunning && this.entry.isCalled);
    const once = [
      ...(isNested ? nestingLines(code) : []),
      ...environmentLines([program.root, ...program.commands].flatMap(({ accepted }) => accepted)),
      ...(code.reads("deps") ? ["declare -A deps=()"] : []),
      ...(program.needsVersionLine ? [VERSION_LINE] : []),
      ...this.inputLines(),
    ];
    return [...this.helpers.all, ...builtins, before, main, this.entry.write(once, [...this.localLines(), parserLine])];
  }
}
