// Reads a command line word by word. It never stops at an error, because a later --help wins and because
// completion asks it what may follow. compile/scan writes its twin.
import { findOption, hasCommands, publicOptionNames, subcommandsByName, wildcardsOf } from "../spec/lookup.js";
import type { Command, Parameter, Spec } from "../spec/spec.js";
import { message } from "../text/messages.js";
import type { Handover, UsageError } from "./outcome.js";
import { commandCandidates, commandList, usageError } from "./refusals.js";
import { TypedValues } from "./typed-values.js";
import type { Complain } from "./values.js";
import {
  commandsAbbreviatedBy,
  isClosed,
  isQuestion,
  looksLikeCluster,
  looksLikeOption,
  optionsAbbreviatedBy,
  passesUnknownOptions,
  prefixesOf,
  readsHelpWord,
  roomOf,
  splitAtEquals,
  splitCluster,
  startsEnded,
  takesOnlyCommands,
} from "./words.js";

/** Gives the path of the script that is the external command NAME, if there is one. */
export type FindExternal = (name: string) => string | undefined;

/** Divides the tasks of a chain. */
export const DIVIDER = ":::";

export class Scanner {
  command: Command;
  commandIndex = 0;
  readonly words: string[] = [];
  readonly typed: TypedValues;
  readonly positionals: string[] = [];
  readonly others: string[] = [];
  dashAt?: number;
  optionsEnded = false;
  wantsHelp = false;
  /** The word `help` was read, so the words that follow name a command. */
  namesHelpTopic = false;
  versionOf?: Command;
  handover?: Handover;
  /** A wrapper has met a word that is not its own. */
  isWrapping = false;
  next?: string[];
  error?: UsageError;

  constructor(
    private readonly spec: Spec,
    root: Command = spec.root,
    private readonly findExternal: FindExternal = () => undefined,
  ) {
    const isGreedy = spec.listsAreGreedy && !root.isFunction;
    this.typed = new TypedValues(isGreedy, spec.isLenient, this.complain, (option) => this.ask(option));
    this.command = root;
    this.enter(root);
  }

  readonly complain: Complain = (problem, notes = [], near) => {
    this.error ??= usageError(this.command, problem, notes, near);
  };

  feed(word: string): void {
    this.words.push(word);
    this.typed.lastValued = undefined;
    this.read(word);
  }

  /** Ends the command line. */
  end(): void {
    this.typed.close();
    while (!this.wantsHelp && !this.handover && !this.next && !this.command.defaultNeedsWords && this.enterDefault());
  }

  /** Whether the pending option would take `word` as a value. */
  isValue(word: string): boolean {
    const { pending } = this.typed;
    if (this.spec.isLenient && pending?.taken === 0 && pending.key === undefined) return true;
    return pending !== undefined && (pending.option.takesRest || !this.isOption(word));
  }

  private isOption(word: string): boolean {
    return looksLikeOption(this.command, word, this.spec.dashMeansOption);
  }

  /** Whether another task may follow this one. */
  private isChained(): boolean {
    return this.spec.chains && this.command.parent !== undefined;
  }

  private read(word: string): void {
    if (this.next) this.next.push(word);
    else if (this.handover || this.isWrapping) this.others.push(word);
    else if (this.optionsEnded) this.addPositional(word);
    else if (word === DIVIDER && this.isChained() && !this.typed.pending?.option.takesRest) this.next = [];
    else if (this.isValue(word)) this.typed.take(word);
    else {
      this.typed.close();
      const subcommand = this.mayNameCommand() ? subcommandsByName(this.command).get(word) : undefined;
      if (subcommand) this.enterNamed(subcommand);
      else if (word === "--") this.readDashes();
      else if (this.isOption(word)) this.readOption(word);
      else this.readPlain(word);
    }
  }

  private isFirstWord(): boolean {
    return this.words.length === this.commandIndex + 1;
  }

  private mayNameCommand(): boolean {
    return this.positionals.length === 0 && (!this.spec.commandsComeFirst || this.isFirstWord());
  }

  private enter(command: Command): void {
    this.command = command;
    this.typed.usedHere.clear();
    this.optionsEnded = startsEnded(command);
  }

  private enterNamed(command: Command): void {
    this.commandIndex = this.words.length;
    this.enter(command);
  }

  private enterDefault(): boolean {
    const { defaultCommand } = this.command;
    if (!defaultCommand || this.namesHelpTopic) return false;
    this.enter(defaultCommand);
    return true;
  }

  private readDashes(): void {
    if (this.enterDefault()) this.read("--");
    else {
      this.optionsEnded = true;
      this.dashAt = this.positionals.length;
      this.isWrapping = this.command.wraps !== undefined;
    }
  }

  private readOption(word: string): void {
    const { command } = this;
    const [name, value] = splitAtEquals(word);
    const option = findOption(command, name);
    if (option) this.useOption(option, name, value);
    else if (this.readSymbol(word) || this.readPrefixed(word)) return;
    else if (passesUnknownOptions(this.spec, command)) this.addPositional(word);
    else if (this.readCluster(word) || this.readAbbreviation(name, value)) return;
    else if (this.enterDefault()) this.read(word);
    else if (command.others) this.addOther(word);
    else if (!this.error) {
      const notes = !this.spec.combinesShorts && looksLikeCluster(command, name) ? [message("uncombined", {})] : [];
      const near = { word: name, candidates: publicOptionNames(command) };
      this.complain(message("unknownOption", { word: name }), notes, near);
    }
  }

  private ask(option: Parameter): void {
    if (option.request === "help") this.wantsHelp = true;
    else this.versionOf ??= option.owner;
  }

  private useOption(option: Parameter, name: string, value?: string): void {
    const isLate = this.spec.helpComesFirst && this.command.others && !this.isFirstWord();
    if (isQuestion(option) && option.kind === "flag") {
      if (isLate) this.addOther(value === undefined ? name : `${name}=${value}`);
      else this.ask(option);
    } else {
      this.typed.start(option, name);
      if (value !== undefined && option.kind === "flag")
        this.complain(message("flagWithValue", { label: option.name }));
      else if (value !== undefined) this.typed.take(value);
      if (value !== undefined || option.assigned) this.typed.close();
    }
  }

  private readSymbol(word: string): boolean {
    const symbol = word.length > 1 ? this.command.symbols.find(({ name }) => name === word[0]) : undefined;
    if (symbol) this.typed.setSymbol(symbol, word.slice(1));
    return symbol !== undefined;
  }

  private readPrefixed(word: string): boolean {
    const [name, option] = prefixesOf(this.command).find(([prefix]) => word.startsWith(prefix)) ?? [];
    if (!name || !option) return false;
    this.typed.start(option, name);
    this.typed.take(word.slice(name.length));
    if (option.assigned) this.typed.close();
    return true;
  }

  private readCluster(word: string): boolean {
    if (!this.spec.combinesShorts || !/^-[^-]./s.test(word)) return false;
    const head = word.slice(0, 2);
    const subcommand = this.positionals.length === 0 ? subcommandsByName(this.command).get(head) : undefined;
    if (subcommand) {
      this.enterNamed(subcommand);
      this.read(`-${word.slice(2)}`);
      return true;
    }
    const items = splitCluster(this.command, word);
    for (const { option, name, attached, hasEquals } of items) {
      this.typed.close();
      if (attached === undefined || hasEquals || option.assigned) this.useOption(option, name, attached);
      else {
        this.typed.start(option, name);
        this.typed.take(attached);
      }
    }
    return items.length > 0;
  }

  private readAbbreviation(word: string, value?: string): boolean {
    const names = this.spec.abbreviates ? optionsAbbreviatedBy(this.command, word) : [];
    // Two names of one option are one candidate, but --cache and --no-cache mean different things.
    const meanings = new Map<Parameter | string | undefined, string>();
    for (const name of names) {
      const option = findOption(this.command, name);
      const meaning = name === option?.negation ? name : option;
      if (!meanings.has(meaning)) meanings.set(meaning, name);
    }
    const [name = "", another] = meanings.values();
    const option = findOption(this.command, name);
    if (another) this.complain(message("ambiguous", { word, candidates: [...meanings.values()].join(", ") }));
    else if (option) this.useOption(option, name, value);
    return names.length > 0;
  }

  private readPlain(word: string): void {
    const { command } = this;
    const isFirst = this.positionals.length === 0;
    if ((isFirst && this.readCommandWord(word)) || this.readSymbol(word)) return;
    if (isFirst && this.namesHelpTopic && hasCommands(command)) {
      this.wantsHelp = false;
      this.error = undefined;
      this.rejectCommand(word);
    } else if (isFirst && this.enterDefault()) this.read(word);
    else if (isFirst && command.extensible && command.positionals.length === 0 && !word.includes("/")) {
      this.handover = { kind: "extension", word };
    } else if (this.isChained() && this.isFull()) this.readNextTask(word);
    else this.addPositional(word);
  }

  /** Whether the command can take no further positional, and no subcommand. */
  private isFull(): boolean {
    const { command } = this;
    return !command.others && !takesOnlyCommands(command) && this.positionals.length >= roomOf(command);
  }

  private readNextTask(word: string): void {
    const { root } = this.spec;
    if (subcommandsByName(root).has(word)) this.next = [word];
    else if (!this.error)
      this.complain(message("surplus", { word }), [], { word, candidates: commandCandidates(root) });
  }

  /** The ways to name a command other than by its exact name. */
  private readCommandWord(word: string): boolean {
    const { command } = this;
    const path = command.hasExternals ? this.findExternal(word) : undefined;
    if (path) {
      this.handover = { kind: "external", path, parentWords: this.words.slice(0, -1) };
      if (this.namesHelpTopic) this.others.push("--help");
      this.wantsHelp &&= !this.namesHelpTopic;
      return true;
    }
    if (word === "help" && readsHelpWord(this.spec, command)) {
      this.wantsHelp = this.namesHelpTopic = true;
      return true;
    }
    if (!this.mayNameCommand()) return false;
    const wildcard = wildcardsOf(command).find(([start]) => word.startsWith(start))?.[1];
    const found =
      !wildcard && this.spec.abbreviates ? commandsAbbreviatedBy(command, word) : new Map<Command, string>();
    const [subcommand = wildcard, another] = found.keys();
    if (another) this.complain(message("ambiguous", { word, candidates: [...found.values()].join(", ") }));
    else if (subcommand) this.enterNamed(subcommand);
    return subcommand !== undefined;
  }

  private rejectCommand(word: string): void {
    const { command } = this;
    if (!this.error) {
      const near = { word, candidates: commandCandidates(command) };
      this.complain(message("unknownCommand", { word }), commandList(command), near);
    }
    this.positionals.push(word);
  }

  private addOther(word: string): void {
    this.others.push(word);
    this.isWrapping = this.command.wraps !== undefined;
  }

  private addPositional(word: string): void {
    const { command } = this;
    const { positionals: declared, others } = command;
    const count = this.positionals.length;
    if (takesOnlyCommands(command)) this.rejectCommand(word);
    else if (others && (count >= roomOf(command) || this.dashAt !== undefined)) this.addOther(word);
    else if (isClosed(this.spec, command)) this.complain(message("surplus", { word }));
    else {
      this.positionals.push(word);
      if (declared.at(-1)?.takesRest && count + 2 >= declared.length) this.optionsEnded = true;
    }
  }
}
