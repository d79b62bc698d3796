// `needs` and `conflicts`. bashly judges them by what was typed, and across a command and those above it.
import { quote } from "../../emit/shell.js";
import { usesName } from "../compatibility.js";
import type { Warnings } from "../findings.js";
import { isSwitch, variableOf } from "../outline.js";
import { type Command, chainOf, commandsBelow } from "./config.js";
import type { Input } from "./parameters.js";

export interface Relation {
  readonly kind: "needs" | "conflicts";
  readonly from: Input;
  readonly to: Input;
  /** The tag of that name means the same: it sees one command only, and `@needs` is content with a default. */
  readonly fitsTag: boolean;
}

function relationsOf(command: Command, warnings: Warnings): Relation[] {
  const inReach = chainOf(command).flatMap(({ inputs }) => inputs.filter(isSwitch));
  const resolve = (from: Input, kind: Relation["kind"]): Relation[] =>
    from[kind].flatMap((name) => {
      const to = inReach.findLast((each) => each !== from && usesName([each], name));
      if (!to) {
        warnings.add(from.position, `'${kind}: ${name}' is left out: this command has no such other flag`);
        return [];
      }
      const isOwn = command.inputs.includes(to);
      if (kind === "conflicts" && isOwn && !to.conflicts.some((each) => usesName([from], each))) {
        warnings.add(from.position, `bashly refused ${from.name} only after ${name}; the script refuses both orders`);
      }
      if (kind === "needs" && isOwn && to.kind === "option" && !to.defaults) {
        warnings.add(from.position, `an empty word for ${name} now satisfies 'needs'`);
      }
      return { kind, from, to, fitsTag: isOwn && (kind === "conflicts" || !to.defaults) };
    });
  return command.inputs.flatMap((from) => [...resolve(from, "conflicts"), ...resolve(from, "needs")]);
}

/** Each flag of a command, with a flag above it that has the same key in `args`. */
export function namesakesOf({ parent, inputs }: Command): [own: Input, above: Input][] {
  const above = parent ? chainOf(parent).flatMap((level) => level.inputs.filter(isSwitch)) : [];
  return inputs.flatMap((own) =>
    above.filter(({ key }) => key === own.key).map((other): [Input, Input] => [own, other]),
  );
}

export class Relations {
  private readonly bySource = new Map<Input, Relation[]>();
  private readonly tested = new Set<Input>();

  constructor(root: Command, warnings: Warnings) {
    for (const relation of commandsBelow(root).flatMap((command) => relationsOf(command, warnings))) {
      const { kind, from, to, fitsTag } = relation;
      const isMirror = kind === "conflicts" && this.of(to).some((each) => each.kind === kind && each.to === from);
      if (!isMirror) this.bySource.set(from, [...this.of(from), relation]);
      if (!fitsTag) this.tested.add(from).add(to);
    }
    // A default in the tag would replace a value that was typed before the command's name.
    for (const [own, above] of commandsBelow(root).flatMap(namesakesOf)) {
      if (own.defaults) this.tested.add(own).add(above);
    }
  }

  of(input: Input): readonly Relation[] {
    return this.bySource.get(input) ?? [];
  }

  /** It matters whether it was typed, so its default stays out of the tag, and is given when `args` is filled. */
  hasLateDefault(input: Input): boolean {
    return input.defaults !== undefined && this.tested.has(input);
  }
}

/** The line that prints what is wrong, for a relation that no tag can state. */
export function testOf({ kind, from, to }: Relation): string {
  const [test, verb] = kind === "needs" ? ["-n", "needs"] : ["-z", "cannot be used with"];
  const problem = quote(`${from.name} ${verb} ${to.name}`);
  return `[[ -z \${${variableOf(from)}+x} || ${test} \${${variableOf(to)}[*]-} ]] || echo ${problem}`;
}
