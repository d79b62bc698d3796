// Applies the tags that name a target. A target may be declared below the tag, so this follows `describeCommand`.
import { positionOfWord } from "../tags/fault.js";
import { TAGS } from "../tags/readers.js";
import type { Tag, TagOf } from "../tags/tag.js";
import { message } from "../text/messages.js";
import { suggest } from "../text/suggest.js";
import { type Names, requireFunction } from "./describe.js";
import { amend, type CommandDraft, report, type Workshop } from "./draft.js";
import { chainOf, memoize, usableEnvsOf } from "./lookup.js";
import { createParameter } from "./parameter.js";
import type { Command, Parameter } from "./spec.js";

interface TargetKind {
  readonly expected: string;
  readonly accepts: (parameter: Parameter) => boolean;
}

const SWITCH: TargetKind = {
  expected: "a flag or option",
  accepts: ({ kind }) => kind === "flag" || kind === "option",
};
const LIST: TargetKind = { expected: "a list", accepts: (target) => target.isList && !target.prefixed };
const VALUED: TargetKind = { expected: "a parameter with a value", accepts: ({ kind }) => kind !== "flag" };
const ASKABLE: TargetKind = {
  expected: "a parameter that takes one value at a time",
  accepts: (target) => target.kind !== "flag" && target.min <= 1 && !target.prefixed,
};

const ownTargets = memoize((command: Command) => {
  const targets = new Map<string, Parameter>();
  for (const parameter of [...usableEnvsOf(command), ...command.positionals, ...command.options]) {
    targets.set(parameter.name, parameter);
    if (parameter.short) targets.set(parameter.short, parameter);
  }
  return targets;
});

export function targetNamesOf(command: Command): Iterable<string> {
  return ownTargets(command).keys();
}

export function findTarget(command: Command, name: string): Parameter | undefined {
  for (const level of chainOf(command).reverse()) {
    const found = ownTargets(level).get(name);
    if (found && (level === command || found.kind === "env" || (command.inherits && SWITCH.accepts(found))))
      return found;
  }
  return undefined;
}

function addConfirmation(command: CommandDraft, tags: readonly Tag[], workshop: Workshop): void {
  const tag = tags.findLast((each): each is TagOf<"confirm"> => each.tag === "confirm");
  const question = tag ? tag.text || "Are you sure?" : command.parent?.confirm?.question;
  if (question === undefined) return;
  const inherited = command.inherits ? chainOf(command).reverse() : [command];
  let flag = inherited.flatMap((level) => level.options).find(({ name }) => name === "--yes");
  if (!flag) {
    const syntax = { sign: "--", name: "yes", notations: [] };
    const position = tag?.position ?? command.position;
    flag = createParameter("flag", syntax, "Do not ask for confirmation", command, position, workshop);
    command.options.push(flag);
  }
  const { variable } = flag;
  const sharers = [
    ...chainOf(command).flatMap((level) => [...level.options, ...level.symbols]),
    ...command.positionals,
  ];
  for (const { position } of sharers.filter((each) => each.variable === variable && each.kind !== "flag")) {
    report(workshop, position, message("takesYes", { variable }));
  }
  command.confirm = { question, flag };
}

function applyRule(command: CommandDraft, tag: Tag, names: Names, workshop: Workshop): void {
  /** The parameters that the names stand for; none at all if one of them is a fault. */
  const resolve = (written: readonly string[], kind?: TargetKind): Parameter[] => {
    const found = written.flatMap((target) => {
      const parameter = findTarget(command, target);
      if (parameter && (kind?.accepts(parameter) ?? true)) return [parameter];
      const position = positionOfWord(tag.position, target);
      if (parameter && kind) {
        report(workshop, position, message("wrongTarget", { tag: tag.tag, target, expected: kind.expected }));
      } else {
        const suggestion = suggest(target, targetNamesOf(command));
        report(workshop, position, message("unknownTarget", { tag: tag.tag, target }), suggestion);
      }
      return [];
    });
    return found.length === written.length ? [...new Set(found)] : [];
  };
  const { rules } = command;
  switch (tag.tag) {
    case "validate": {
      const { check } = tag;
      if (check.kind === "function") requireFunction(check.name, tag.position, workshop);
      if (tag.target)
        for (const target of resolve([tag.target], VALUED)) rules.push({ kind: "validate", target, check });
      else if (check.kind === "function") command.preconditions.push(check.name);
      break;
    }
    case "conflicts":
    case "one-of":
      rules.push({ kind: tag.tag, targets: resolve(tag.names) });
      break;
    case "needs": {
      const [target, ...targets] = resolve(tag.names);
      if (target) rules.push({ kind: "needs", target, targets });
      break;
    }
    case "unique":
      for (const target of resolve(tag.names, LIST)) rules.push({ kind: "unique", target });
      break;
    case "private":
      command.isPrivate ||= tag.names.length === 0;
      for (const target of resolve(tag.names)) rules.push({ kind: "private", target });
      break;
    case "deprecated":
      if (!tag.target) command.deprecated = tag.text;
      else for (const target of resolve([tag.target])) rules.push({ kind: "deprecated", target, text: tag.text });
      break;
    case "aka":
      for (const name of tag.words) names.claim(name, tag.position);
      for (const target of resolve([tag.target], SWITCH)) rules.push({ kind: "aka", target, names: tag.words });
      break;
    case "stdin":
      for (const target of resolve([tag.target], LIST))
        rules.push({ kind: "stdin", target, nul: tag.words.length > 0 });
      break;
    case "prompt":
      for (const target of resolve([tag.target], ASKABLE)) {
        if (tag.words.includes("secret")) amend(target, { secret: true });
        const always = tag.words.includes("always") || undefined;
        rules.push({ kind: "prompt", target, confirm: tag.words.includes("confirm"), always });
      }
      break;
  }
}

export function applyRules(command: CommandDraft, tags: readonly Tag[], names: Names, workshop: Workshop): void {
  addConfirmation(command, tags, workshop);
  for (const tag of tags) if (TAGS[tag.tag].family !== "argc") applyRule(command, tag, names, workshop);
}
