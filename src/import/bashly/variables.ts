// The lines that give a bashly project's code bashly's variables. Each is written only if the code uses it.
import { elements, quote, quoteAll } from "../../emit/shell.js";
import { assignment, type Code, caseOf } from "../code.js";
import { depsLines, valueOrDefault } from "../compatibility.js";
import { type Helpers, shippedText } from "../helpers.js";
import { variableOf } from "../outline.js";
import inspectArgs from "../sh/inspect-args.sh";
import { wordsOf } from "../template.js";
import { type Command, chainOf, commandsBelow } from "./config.js";
import type { Input } from "./parameters.js";
import type { Relations } from "./relations.js";

const SETTER_COMMENT =
  "Gives the code its variables. A new parameter needs a line here.\nshellcheck disable=SC2034,SC2154";

/** The final `_` is no part of the command's name. It keeps the function from hiding a program such as `ls`. */
export function functionNameOf({ path }: Command): string {
  return path.join("::") + (path.length === 1 || path.at(-1) === "main" ? "_" : "");
}

export class Variables {
  private readonly wanted: Readonly<Record<"args" | "other_args" | "deps" | "env_var_names", boolean>>;
  private readonly inspects: boolean;

  constructor(
    private readonly root: Command,
    private readonly code: Code,
    private readonly aliases: ReadonlyMap<string, string>,
    private readonly helpers: Helpers,
    private readonly relations: Relations,
  ) {
    const all = commandsBelow(root);
    this.inspects = code.mentions("inspect_args") && !code.defines("inspect_args");
    const mayUseAny = this.inspects || code.isIndirect;
    const wants = (name: string, isFilled: boolean): boolean =>
      code.mentions(name) || code.mentions(aliases.get(name) ?? name) || (mayUseAny && isFilled);
    this.wanted = {
      args: wants("args", true),
      other_args: wants(
        "other_args",
        all.some(({ others }) => others),
      ),
      deps: wants(
        "deps",
        all.some(({ tools }) => tools.length > 0),
      ),
      env_var_names: wants(
        "env_var_names",
        all.some(({ inputs }) => inputs.some(({ kind }) => kind === "env")),
      ),
    };
  }

  inspector(): string | undefined {
    const { other_args: others, deps, env_var_names: envs } = this.wanted;
    return this.inspects ? shippedText(inspectArgs, { others, deps, envs }) : undefined;
  }

  private argLines(input: Input): string[] {
    const [variable, slot] = [variableOf(input), `args[${quote(input.key)}]`];
    if (input.kind === "env") return [];
    const isLate = this.relations.hasLateDefault(input);
    if (input.repeats && input.kind !== "flag") {
      const lines = ["local words", `printf -v words ' %q' "$@"`, `printf %s "\${words# }"`];
      const quoter = this.helpers.define("_quote_words", lines, "A list is one string, ready for eval.");
      return [
        ...(isLate ? [`${slot}=$(${quoter} ${wordsOf(input.defaults ?? [])})`] : []),
        `[[ ! -v ${variable} ]] || ${slot}=$(${quoter} "\${${variable}[@]}")`,
      ];
    }
    if (input.defaults && (isLate || !input.choices)) return [`${slot}=${valueOrDefault(input, variable)}`];
    const isAlwaysSet = input.required || input.defaults;
    return [isAlwaysSet ? `${slot}=$${variable}` : `[[ ! -v ${variable} ]] || ${slot}=$${variable}`];
  }

  /** One command's share, whether it runs or is on the way to the one that does. */
  private levelLines(command: Command): string[] {
    const { wanted } = this;
    const envs = command.inputs.filter(({ kind }) => kind === "env").map(({ name }) => name);
    const runs = command.commands.length === 0;
    return [
      ...(runs && (this.code.reads("action") || this.code.assigns("action"))
        ? [assignment("action", quote(command.path.join(" ") || "root"))]
        : []),
      ...(wanted.args ? command.inputs.flatMap((input) => this.argLines(input)) : []),
      ...(wanted.other_args && command.others ? [`other_args=(${elements("argc_other_args")})`] : []),
      ...(wanted.deps ? depsLines(command.tools) : []),
      ...(wanted.env_var_names && envs.length > 0 ? [`env_var_names+=(${quoteAll(envs)})`] : []),
      ...(command.parent && !runs ? command.declarations : []),
    ];
  }

  /** Defines the function that sets them all, and gives its name; nothing, if the code needs none. */
  defineSetter(): string | undefined {
    const { root, wanted, aliases } = this;
    const declare = (option: string, names: readonly (keyof typeof wanted)[]): string[] => {
      const empties = names.filter((name) => wanted[name]).map((name) => `${name}=()`);
      return empties.length > 0 ? [`declare -g${option} ${empties.join(" ")}`] : [];
    };
    const leaves = commandsBelow(root).filter(({ parent, commands }) => parent && commands.length === 0);
    const arms = leaves.map(
      (leaf) =>
        [
          quote(functionNameOf(leaf)),
          chainOf(leaf)
            .slice(1)
            .flatMap((level) => this.levelLines(level)),
        ] as const,
    );
    const lines = [
      ...declare("A", ["args", "deps"]),
      ...declare("a", ["other_args", "env_var_names"]),
      ...[...aliases]
        .filter(([, alias]) => this.code.mentions(alias))
        .map(([name, alias]) => `declare -gn ${alias}=${name}`),
      ...this.levelLines(root),
      ...caseOf("${argc__fn-}", arms),
    ];
    return lines.length > 0 ? this.helpers.define("_set_variables", lines, SETTER_COMMENT) : undefined;
  }
}
