// A function that is a `case` on exact names. A shell tries arms one by one, and bash copies a function's whole body for
// each call, so very many names are sorted by their start into a tree of small functions.
import { quote, type Shell, sh } from "../emit/shell.js";
import { arm, type Code, caseOf, definition } from "./lines.js";

export interface Named {
  readonly names: readonly string[];
  readonly body: Code;
}

export interface Dispatch {
  readonly subject: Shell;
  /** The arms that follow the names. With very many names they are repeated, as `ending` is, so both should be short. */
  readonly otherwise: Code;
  /** What follows the `case`. */
  readonly ending?: Shell;
}

export const MOST_ARMS = 64;
const MOST_ARMS_OF_A_BRANCH = 24;

export function armsOf(entries: readonly Named[]): Code {
  return entries.map(({ names, body }) => names.length > 0 && arm(names.map(quote), body));
}

/** Each entry has one name, and all share their first `depth` characters. It gives at least two groups. */
function groupsOf(entries: readonly Named[], depth: number): Map<string, Named[]> {
  const groups = new Map<string, Named[]>();
  for (const entry of entries) {
    const start = [...(entry.names[0] ?? "")].slice(0, depth + 1).join("");
    const group = groups.get(start) ?? [];
    groups.set(start, group);
    group.push(entry);
  }
  return groups.size === 1 ? groupsOf(entries, depth + 1) : groups;
}

function functionOfArms(name: Shell, arms: Code, { subject, otherwise, ending }: Dispatch): Code {
  return definition(name, [caseOf(subject, [arms, otherwise]), ending]);
}

function treeOf(name: Shell, entries: readonly Named[], how: Dispatch, depth: number): Code {
  if (entries.length <= MOST_ARMS_OF_A_BRANCH) return functionOfArms(name, armsOf(entries), how);
  const branches: Code[] = [];
  const arms = [...groupsOf(entries, depth)].map(([start, group]) => {
    if (group.length < 3) return armsOf(group);
    const branch = sh`${name}_b${branches.length}`;
    branches.push(treeOf(branch, group, how, [...start].length));
    return arm([sh`${quote(start)}*`], [sh`${branch} "$@"`, sh`builtin return "$?"`]);
  });
  return [functionOfArms(name, arms, how), branches];
}

export function dispatchFunction(name: Shell, entries: readonly Named[], how: Dispatch): Code {
  if (entries.length <= MOST_ARMS) return functionOfArms(name, armsOf(entries), how);
  const single = entries.flatMap(({ names, body }) => names.map((each): Named => ({ names: [each], body })));
  return treeOf(name, single, how, 0);
}
