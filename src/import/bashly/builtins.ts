// The functions that bashly generated and that code may call. Each is written only if the code mentions it.
import { quote } from "../../emit/shell.js";
import { type Code, functionOf } from "../code.js";
import { type Entry, usesName } from "../compatibility.js";
import type { Warnings } from "../findings.js";
import { type Command, commandsBelow } from "./config.js";
import { functionBasesOf } from "./partials.js";
import { functionNameOf } from "./variables.js";

export class Builtins {
  /** The script gets `@meta completions`. */
  readonly offersCompletions: boolean;
  private readonly printers: readonly string[];

  constructor(
    private readonly root: Command,
    private readonly code: Code,
    private readonly entry: Entry,
    completionPrinters: readonly string[],
  ) {
    const names = new Set([...completionPrinters, "send_completions"]);
    this.printers = [...names].filter((name) => this.isMissing(name));
    const hadCompletions = completionPrinters.length > 0 || this.printers.length > 0;
    this.offersCompletions = hadCompletions && !usesName(root.inputs, "--completions");
  }

  private isMissing(name: string): boolean {
    return this.code.mentions(name) && !this.code.defines(name);
  }

  /** The names of bashly's functions for a command that the code may call, by name or by a computed one. */
  private calledNames(command: Command, suffix: "command" | "usage"): string[] {
    const isComputed = this.code.has(new RegExp(String.raw`(?:\$\w+"?|\}"?)_${suffix}\b`));
    const names = functionBasesOf(command)
      .map((base) => `${base}_${suffix}`)
      .filter((name) => /^[\w.:+-]+$/.test(name));
    return names.filter((name, at) => this.isMissing(name) || (isComputed && at === 0 && !this.code.defines(name)));
  }

  commandNames(command: Command): string[] {
    return command.parent ? this.calledNames(command, "command") : [];
  }

  /** Whether one of them runs the parser line. */
  get parsesAgain(): boolean {
    return this.printers.length > 0 || commandsBelow(this.root).some((each) => this.calledNames(each, "usage")[0]);
  }

  private printer(name: string): string {
    const takesShell = this.code.has(new RegExp(String.raw`${name}[ \t]+["$\w]`));
    const shell = takesShell ? '"${1:-bash}"' : "bash";
    const line = this.offersCompletions
      ? `(${this.entry.call(`--completions ${shell}`)})`
      : `bashtag --completions ${shell} ${quote(this.root.name)}`;
    return functionOf(name, [line]);
  }

  /** `shared` is the code that could replace one of them. */
  definitions(shared: Code, warnings: Warnings): string[] {
    const { root, entry } = this;
    const commands = commandsBelow(root);
    const replaceable = ["version_command", ...commands.flatMap(functionBasesOf).map((base) => `${base}_usage`)];
    for (const name of replaceable.filter((each) => shared.defines(each))) {
      warnings.addCosmetic(root.position, `the project's own ${name} is kept, but --help and --version do not call it`);
    }
    const leaves = commands.filter((command) => command.commands.length === 0);
    return [
      ...(this.isMissing("version_command") ? [functionOf("version_command", ['echo "$version"'])] : []),
      ...this.printers.map((name) => this.printer(name)),
      ...leaves.flatMap((leaf) =>
        this.commandNames(leaf).map((name) => functionOf(name, [`${functionNameOf(leaf)} "$@"`])),
      ),
      ...commands.flatMap((command) =>
        this.calledNames(command, "usage").map((name) => functionOf(name, [entry.help(command.path)])),
      ),
    ];
  }
}
