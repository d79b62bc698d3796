// A line of @depends or @finally to its entries, and to the faults in them.
import { hasCommands } from "../spec/lookup.js";
import { findTarget, targetNamesOf } from "../spec/rules.js";
import type { Command, EntryWord, Spec } from "../spec/spec.js";
import type { Fault, Position } from "../tags/fault.js";
import { QUOTED, unquote } from "../tags/task-syntax.js";
import { type Message, message, say } from "../text/messages.js";
import { suggest } from "../text/suggest.js";
import { type Entry, taskName } from "./entry.js";
import { EntryReader } from "./entry-reader.js";

/** Not `{}` or `{a,b}`, which can name no parameter. */
const TARGET = /\{([-+]{0,2}[^\s{},'"]+)\}/g;

/** Finding a suggestion reads every name, so a script that is full of faults gets only some. */
const MOST_SUGGESTIONS = 50;

export interface Reading {
  readonly spec: Spec;
  readonly caller: Command;
  readonly tag: "depends" | "finally";
  readonly faults: Fault[];
}

interface OpenEntry {
  readonly reader: EntryReader;
  readonly words: EntryWord[];
  fault?: Fault;
}

function textOf({ words }: OpenEntry): string {
  return words.map(({ written }) => written).join(" ");
}

function unknownTask(name: string, position: Position, { spec, tag, faults }: Reading): Fault {
  const names = faults.length < MOST_SUGGESTIONS ? spec.root.subcommands : [];
  const candidates = names.flatMap((each) => [
    each.name,
    ...each.subcommands.map((sub) => `${each.name}::${sub.name}`),
  ]);
  return { message: message("unknownTask", { tag, name }), position, suggestion: suggest(name, candidates) };
}

function refusal(entry: OpenEntry, reason: Message, position: Position, { tag }: Reading): Fault {
  const meant = entry.reader.scan.error?.notes.find(({ kind }) => kind === "didYouMean")?.fields.word;
  const fault = message("badEntry", { tag, entry: textOf(entry), reason: say(reason) });
  return { message: fault, position, suggestion: meant?.toString() };
}

function readWord(entry: OpenEntry, { written, position }: EntryWord, reading: Reading): Fault | undefined {
  const { caller, tag } = reading;
  const { reader } = entry;
  const text = unquote(written);
  for (const [braced, name = ""] of written.replace(QUOTED, " ").matchAll(TARGET)) {
    const target = findTarget(caller, name);
    if (braced !== written) {
      if (target) return { message: message("targetInWord", { target: braced }), position };
    } else if (!target) {
      const suggestion = suggest(name, targetNamesOf(caller));
      return { message: message("unknownTarget", { tag, target: name }), position, suggestion };
    } else if (reader.wantsName(text)) return unknownTask(text, position, reading);
    else {
      reader.addTarget(target);
      return undefined;
    }
  }
  if (!reader.wantsName(text)) reader.addText(text);
  else if (!reader.addName(text)) return unknownTask(text, position, reading);
  return undefined;
}

function close(entry: OpenEntry, position: Position, reading: Reading): Entry | Fault {
  if (entry.fault) return entry.fault;
  const { tag } = reading;
  const { scan, parts, operands } = entry.reader;
  const reason = entry.reader.end();
  const { command } = scan;
  if (reason) return refusal(entry, reason, position, reading);
  if (!command.parent || scan.handover) return unknownTask(textOf(entry), position, reading);
  if (hasCommands(command) && !command.run)
    return { message: message("taskGroup", { tag, name: taskName(command) }), position };
  return { command, parts, operands, text: textOf(entry), position };
}

/** An entry with a fault is left out. It runs to the next comma, since nothing else tells where it ends. */
export function readEntries(line: readonly EntryWord[], reading: Reading): Entry[] {
  const entries: Entry[] = [];
  let open: OpenEntry | undefined;
  const end = (): void => {
    const result = open?.words[0] && close(open, open.words[0].position, reading);
    if (result && "command" in result) entries.push(result);
    else if (result) reading.faults.push(result);
    open = undefined;
  };
  for (const { written: whole, position } of line) {
    const written = whole.replace(/,$/, "");
    if (written) {
      const isTarget = written.match(TARGET)?.[0] === written;
      if (open && !open.fault && !isTarget && open.reader.endsBefore(unquote(written))) end();
      open ??= { reader: new EntryReader(reading.spec), words: [] };
      open.words.push({ written, position });
      open.fault ??= readWord(open, { written, position }, reading);
      const { error } = open.reader.scan;
      if (error) open.fault ??= refusal(open, error.message, position, reading);
    } else if (!open) reading.faults.push({ message: message("emptyEntry", { tag: reading.tag }), position });
    if (written !== whole) end();
  }
  end();
  return entries;
}
