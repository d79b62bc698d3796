// Reads one entry word by word. The scanner judges each, so an entry means what the same words mean when typed.
import { Scanner } from "../match/scanner.js";
import { dealPositionals } from "../match/settle.js";
import { checkChoice, splitValue } from "../match/values.js";
import { looksLikeOption } from "../match/words.js";
import { chainOf, findOption, hasCommands, isFilledLate, subcommandsByName } from "../spec/lookup.js";
import { labelOf } from "../spec/parameter.js";
import type { Command, Parameter, Spec } from "../spec/spec.js";
import { type Message, message } from "../text/messages.js";
import type { Part } from "./entry.js";

/** Words such as the parameter will be handed on as. Only their form counts. */
function sampleOf({ kind, name, min, prefixed }: Parameter): string[] {
  if (kind === "flag") return [name];
  if (prefixed) return [`${name}key=value`];
  return min > 1 ? [name, ...Array<string>(min).fill("value")] : [`${name}=value`];
}

export class EntryReader {
  readonly scan: Scanner;
  readonly parts: Part[] = [];
  readonly operands: Part[] = [];
  /** The positionals before the first handed-on one: only their places are certain. */
  private fixedCount = Infinity;
  private isFixed = true;
  /** An option that was handed on could take a positional that follows it for a further value. */
  private isOpenEnded = false;

  constructor(spec: Spec) {
    this.scan = new Scanner(spec);
  }

  /** The task can take `word` neither as a value, a positional nor a subcommand, so it starts the next entry. */
  endsBefore(word: string): boolean {
    const { scan } = this;
    const { command } = scan;
    if (!command.parent || scan.optionsEnded || scan.isValue(word) || looksLikeOption(command, word)) return false;
    if (command.others || command.symbols.some(({ name }) => name === word[0])) return false;
    if (hasCommands(command) && scan.positionals.length === 0) return false;
    return scan.positionals.length >= command.positionals.length && !command.positionals.some(({ isList }) => isList);
  }

  /** Whether `word` stands where a command's name must. */
  wantsName(word: string): boolean {
    const { scan } = this;
    return !scan.command.parent && !scan.isValue(word) && !looksLikeOption(scan.command, word);
  }

  /** Reads `build`, or a function's name such as `db::migrate`. */
  addName(word: string): boolean {
    const { scan } = this;
    for (const name of subcommandsByName(scan.command).has(word) ? [word] : word.split("::")) {
      const byName = subcommandsByName(scan.command);
      const command = byName.get(name) ?? byName.get(name.replace(/(?<=[^_])_+$/, ""));
      if (!command) return false;
      this.addText(command.name);
    }
    return true;
  }

  addText(text: string): void {
    const { scan } = this;
    if (text === "--" && this.operands.length > 0 && !scan.optionsEnded)
      scan.complain(message("dashesAfterTarget", {}));
    const isOperand = this.feed([text]);
    const isName = scan.commandIndex === scan.words.length;
    if (isName) this.parts.push({ kind: "name", text });
    else this.place({ kind: "text", text }, isOperand);
    if (scan.next) scan.complain(message("surplus", { word: text }));
  }

  addTarget(target: Parameter): void {
    const { scan } = this;
    this.isFixed = false;
    if (target.kind === "flag" || target.kind === "option") {
      // The task sees the root's options anyway, and a list would get each value twice.
      const isShared = !target.owner.parent && !scan.optionsEnded && findOption(scan.command, target.name) === target;
      if (isShared) return;
      this.place({ kind: "option", target }, this.feedSample(sampleOf(target)));
      this.isOpenEnded ||= target.kind === "option" && target.min !== target.max;
    } else if (!this.attach(target)) {
      scan.typed.close();
      this.fixedCount = Math.min(this.fixedCount, scan.positionals.length);
      this.feedSample([`{${target.name}}`]);
      this.operands.push({ kind: "values", target, lead: "" });
    }
  }

  /** Ends the entry, and gives the reason for which its task is sure to refuse it. */
  end(): Message | undefined {
    const { scan } = this;
    scan.end();
    if (scan.wantsHelp || scan.versionOf) return message("entryAsks", {});
    const given = this.dealPositionals();
    for (const level of chainOf(scan.command).slice(1)) this.checkLevel(level, given);
    return scan.error?.message;
  }

  /** `--env {name}` becomes `--env=VALUE`, so that the value cannot pass for an option. */
  private attach(target: Parameter): boolean {
    const { scan, parts } = this;
    const { pending } = scan.typed;
    const last = parts.at(-1);
    if (!pending || (pending.taken > 0 && pending.taken >= pending.option.min)) return false;
    const { option } = pending;
    if (option.min > 1 || option.prefixed || last?.kind !== "text") {
      scan.complain(message("targetAmongValues", { target: `{${target.name}}`, label: option.name }));
    } else parts.splice(-1, 1, { kind: "values", target, lead: `${last.text}=` });
    this.feedSample(["value"]);
    scan.typed.close();
    return true;
  }

  private place(part: Part, isOperand: boolean): void {
    const comesLast = isOperand && (this.operands.length > 0 || this.isOpenEnded);
    (comesLast ? this.operands : this.parts).push(part);
  }

  /** Tells whether the words were positionals. A default command that they lead into gets its name, for the operands. */
  private feed(words: readonly string[]): boolean {
    const { scan } = this;
    const before = scan.positionals.length + scan.others.length;
    const depth = chainOf(scan.command).length;
    for (const word of words) scan.feed(word);
    const entered = scan.commandIndex === scan.words.length ? [] : chainOf(scan.command).slice(depth);
    for (const { name } of entered) this.parts.push({ kind: "name", text: name });
    return scan.positionals.length + scan.others.length > before;
  }

  /** The real values are checked when the task starts. */
  private feedSample(words: readonly string[]): boolean {
    const { scan } = this;
    const earlier = scan.error;
    const isOperand = this.feed(words);
    if (!earlier && scan.error?.message.kind.startsWith("invalid")) scan.error = undefined;
    return isOperand;
  }

  private dealPositionals(): Set<Parameter> {
    const { command, positionals, dashAt, complain, typed } = this.scan;
    const given = new Set(typed.given.keys());
    const counts = dealPositionals(command.positionals, positionals.length, dashAt);
    const isDealtForGood =
      this.fixedCount === Infinity || !command.positionals.slice(0, -1).some(({ isList }) => isList);
    let dealt = 0;
    command.positionals.forEach((positional, index) => {
      const end = dealt + (counts[index] ?? 0);
      const words = isDealtForGood ? positionals.slice(dealt, Math.min(end, this.fixedCount)) : [];
      for (const value of words.flatMap((word) => splitValue(positional, word)))
        checkChoice(positional, value, false, complain);
      if (end > dealt || this.fixedCount < Infinity) given.add(positional);
      dealt = end;
    });
    const surplus = positionals[dealt];
    if (counts.length > 0 && surplus !== undefined) complain(message("surplus", { word: surplus }));
    return given;
  }

  private checkLevel(level: Command, given: ReadonlySet<Parameter>): void {
    const { command, complain, typed } = this.scan;
    const missing = [...level.options, ...(level === command ? level.positionals : [])].filter(
      (each) => each.required && !given.has(each) && !each.env && !isFilledLate(command, each),
    );
    if (missing.length > 0) complain(message("missing", { labels: missing.map(labelOf).join(", ") }));
    for (const rule of this.isFixed ? level.rules : []) {
      if (rule.kind !== "conflicts" && rule.kind !== "one-of") continue;
      const [first, second] = rule.targets.filter((each) => typed.given.get(each)?.count).map(labelOf);
      if (first && second) complain(message("conflict", { first, second }));
    }
  }
}
