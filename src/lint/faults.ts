// The faults that make bashtag refuse a script, each given a rule and a fix.
import { faultText } from "../render/errors.js";
import type { Fault } from "../tags/fault.js";
import { TAG_GLOSSES } from "../tags/glossary.js";
import { isTagName } from "../tags/readers.js";
import type { MessageKind } from "../text/messages.js";
import { type Edit, replaceWord, rewriteLine } from "./edits.js";
import type { Finding, RuleName } from "./finding.js";

type Advice = readonly [rule: RuleName, fix: string];

export const DEFAULT_AMONG_CHOICES = "write [=DEFAULT|OTHER...] right after the name: the first choice is the default";

function fixOfForm({ message: { fields }, position }: Fault): string {
  if (position?.source.startsWith("]=", position.column - 2)) return DEFAULT_AMONG_CHOICES;
  const tag = String(fields.tag);
  return isTagName(tag) ? `write it as: @${tag} ${TAG_GLOSSES[tag][0]}` : "";
}

function adviceFor(fault: Fault): Advice {
  const { suggestion } = fault;
  const { kind, fields } = fault.message;
  const { tag, name, expected } = fields;
  const renamed = (otherwise: string): string => (suggestion ? `write ${suggestion}, or ${otherwise}` : otherwise);
  const advice: Partial<Record<MessageKind, Advice>> = {
    malformedTag: ["malformed-tag", fixOfForm(fault)],
    mistakenTag: ["malformed-tag", `write ${suggestion}`],
    badMeta: ["malformed-tag", `give it ${expected}`],
    unknownRule: ["malformed-tag", "use int, number, nonempty, file, dir, exists, match or a function in backticks"],
    severalNotations: ["malformed-tag", "keep one notation"],
    prefixWithEnv: ["malformed-tag", "remove the $ENV, or the - after the name"],
    misspeltTag: ["unknown-tag", `write @${fields.known}, or \\@${tag} if it is plain text`],
    strayTag: ["misplaced-tag", "move it between a @cmd and its function, or above the first @cmd"],
    commandOnlyTag: ["misplaced-tag", "move it between a @cmd and its function"],
    noFunction: ["misplaced-tag", "define the command's function below its tags, starting in column 0"],
    noOwnTags: ["misplaced-tag", "put its tags right above it, or remove the call"],
    noParent: ["misplaced-tag", `add @cmd and a function ${fields.parent}`],
    duplicate: ["duplicate-name", "rename or remove one of the two"],
    ownBuiltin: ["duplicate-name", "rename it builtin_; as a command it is still builtin"],
    takesYes: ["duplicate-name", "rename this parameter"],
    lineInInclude: ["bad-include", "remove this line; the including script's own parses for both"],
    undefinedFunction: ["undefined-function", renamed(`define ${name}() in column 0, here or in an @include`)],
    unknownTarget: ["bad-target", renamed(`declare ${fields.target} in this command`)],
    wrongTarget: ["bad-target", `name ${expected}, or remove the tag`],
    secondDefault: ["bad-default-command", "keep one default command"],
    defaultBesideArg: ["bad-default-command", "move the parent's @arg to the default command"],
    unknownDefault: ["bad-default-command", renamed(`declare ${name} with @cmd`)],
    unknownTask: ["bad-task", renamed("declare it with @cmd; a program that must be on PATH goes in @dep")],
    taskGroup: ["bad-task", `add the name of a command of ${name}`],
    badEntry: ["bad-task", renamed("give the task words that it takes; a comma ends them")],
    emptyEntry: ["bad-task", "remove the comma"],
    targetInWord: ["bad-target", `put blanks around ${fields.target}`],
    taskCycle: ["bad-task", "remove one entry of the cycle"],
    includeCycle: ["bad-include", "remove one @include of the cycle"],
    includeFailed: ["bad-include", "name a script that can be read, relative to this file"],
    tooDeep: ["too-deep", `nest the ${fields.what} less deeply`],
    tooLarge: ["unreadable-file", "split it into several scripts"],
  };
  return advice[kind] ?? ["unreadable-file", "name a script that can be read"];
}

function editsFor({ message: { kind, fields }, position, suggestion }: Fault): Edit[] | undefined {
  if (!position) return undefined;
  if (kind === "misspeltTag") return replaceWord(position, `@${fields.tag}`, `@${fields.known}`);
  if (kind === "mistakenTag")
    return rewriteLine(
      position,
      position.source.replace(/@.*/s, () => suggestion ?? ""),
    );
  return replaceWord(position, String(fields.target ?? fields.rule ?? fields.name), suggestion);
}

/** A fault of a whole file is placed at the start of `file`. */
export function faultFinding(fault: Fault, file: string): Finding {
  const [rule, fix] = adviceFor(fault);
  const text = faultText(fault);
  if (fault.position) {
    return {
      rule: rule === "unreadable-file" ? "malformed-tag" : rule,
      position: fault.position,
      message: text,
      fix,
      edits: editsFor(fault),
    };
  }
  const message = text.startsWith(`${file}: `) ? text.slice(file.length + 2) : text;
  return { rule, position: { file, line: 1, column: 1, source: "" }, message, fix };
}
