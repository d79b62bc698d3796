// A `case` on exact names. A shell tries arms one by one, so very many are sorted into nested cases by their start.
import { quote, type Shell, sh } from "../emit/shell.js";
import { arm, type Code, caseOf } from "./lines.js";

export interface Named {
  readonly names: readonly string[];
  readonly body: Code;
}

export const MOST_ARMS = 250;
const MOST_NESTED_ARMS = 24;

function armsOf(entries: readonly Named[]): Code {
  return entries.map(({ names, body }) => names.length > 0 && arm(names.map(quote), body));
}

/** Each entry has one name, and all share their first `depth` characters. */
function nestedArms(subject: Shell, entries: readonly Named[], otherwise: Code, depth: number): Code {
  const groups = new Map<string, Named[]>();
  for (const entry of entries) {
    const start = [...(entry.names[0] ?? "")].slice(0, depth + 1).join("");
    const group = groups.get(start) ?? [];
    groups.set(start, group);
    group.push(entry);
  }
  if (groups.size === 1) return nestedArms(subject, entries, otherwise, depth + 1);
  return [...groups].map(([start, group]) => {
    if (group.length < 3) return armsOf(group);
    const arms = group.length > MOST_NESTED_ARMS ? nestedArms(subject, group, otherwise, depth + 1) : armsOf(group);
    return arm([sh`${quote(start)}*`], caseOf(subject, [arms, otherwise]));
  });
}

/** `otherwise` is the arms that follow; with very many names it is repeated, so it should be short. */
export function dispatch(subject: Shell, entries: readonly Named[], otherwise: Code): Code {
  if (entries.length <= MOST_ARMS) return caseOf(subject, [armsOf(entries), otherwise]);
  const single = entries.flatMap(({ names, body }) => names.map((name): Named => ({ names: [name], body })));
  return caseOf(subject, [nestedArms(subject, single, otherwise, 0), otherwise]);
}
