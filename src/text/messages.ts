// The wording of every error about a script or its command line. The shell code takes its words from here too,
// inside double quotes, so a text holds no double quote, dollar sign, backslash or backtick.

import { FAULTS } from "./wording/faults.js";
import { FILES } from "./wording/files.js";
import { LIBRARIES } from "./wording/libraries.js";
import { TASKS } from "./wording/tasks.js";
import { USAGE } from "./wording/usage.js";

const TEXTS = { ...USAGE, ...FILES, ...LIBRARIES, ...FAULTS, ...TASKS } as const;

export type MessageKind = keyof typeof TEXTS;

type FieldOf<Text> = Text extends `${string}{${infer Name}}${infer Rest}` ? Name | FieldOf<Rest> : never;
type Fields<Kind extends MessageKind> = Readonly<Record<FieldOf<(typeof TEXTS)[Kind]>, string | number>>;

/** A kind with named fields; `say` words it. */
export interface Message {
  readonly kind: MessageKind;
  readonly fields: Readonly<Record<string, string | number>>;
}

export function message<Kind extends MessageKind>(kind: Kind, fields: Fields<Kind>): Message {
  return { kind, fields };
}

export function isMessageKind(name: string): name is MessageKind {
  return Object.hasOwn(TEXTS, name);
}

export function say({ kind, fields }: Message): string {
  return TEXTS[kind].replace(/\{(\w+)\}/g, (_, name: string) => String(fields[name]));
}
