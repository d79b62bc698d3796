// Typed access to a YAML map. It remembers which keys were asked for, so that none is dropped in silence.
import type { Position } from "../../tags/fault.js";
import { fail, type Warnings } from "../findings.js";
import { readProse } from "../prose.js";
import type { Field, Node } from "./yaml.js";

export function textOf(node: Node, what: string): string {
  return node.kind === "text" ? node.text : fail(node.position, `${what} must be text`);
}

export function booleanOf(node: Node | undefined): boolean | undefined {
  if (node?.kind !== "text" || !node.isPlain) return undefined;
  return /^(?:true|yes|on)$/i.test(node.text) || (/^(?:false|no|off)$/i.test(node.text) ? false : undefined);
}

export class Fields {
  readonly position: Position;
  private readonly entries: ReadonlyMap<string, Field>;
  private readonly asked = new Set<string>();

  constructor(
    node: Node,
    private readonly what: string,
    readonly warnings: Warnings,
  ) {
    if (node.kind !== "map") fail(node.position, `${what} must be a map of keys and values`);
    this.position = node.position;
    this.entries = node.entries;
  }

  placeOf(key: string): Position {
    return this.entries.get(key)?.position ?? this.position;
  }

  /** A null counts as absent. */
  node(key: string): Node | undefined {
    this.asked.add(key);
    const node = this.entries.get(key)?.value;
    return node?.kind === "null" ? undefined : node;
  }

  text(key: string): string | undefined {
    const node = this.node(key);
    return node && textOf(node, `'${key}'`);
  }

  requiredText(key: string): string {
    return this.text(key) || fail(this.position, `${this.what} needs a '${key}'`);
  }

  prose(key: string): string {
    return readProse(this.text(key) ?? "", this.placeOf(key), this.warnings);
  }

  boolean(key: string, otherwise = false): boolean {
    const node = this.node(key);
    return node ? (booleanOf(node) ?? fail(node.position, `'${key}' must be true or false`)) : otherwise;
  }

  list(key: string): readonly Node[] {
    const node = this.node(key);
    return !node ? [] : node.kind === "list" ? node.items : fail(node.position, `'${key}' must be a list`);
  }

  /** A list of texts, or one alone. */
  texts(key: string): string[] {
    const node = this.node(key);
    return (node?.kind === "list" ? node.items : node ? [node] : []).map((item) => textOf(item, `each of '${key}'`));
  }

  /** Names a key that is set and has no counterpart. */
  leaveOut(key: string, reason: string): void {
    const node = this.node(key);
    const isSet =
      node?.kind === "map"
        ? [...node.entries.values()].some(({ value }) => value.kind !== "null")
        : node && booleanOf(node) !== false;
    if (isSet) this.warnings.addCosmetic(this.placeOf(key), `'${key}' is left out: ${reason}`);
  }

  /** Names the keys that nothing asked for. bashly itself ignores those that start with `x_`. */
  finish(isIgnored: (key: string) => boolean = (key) => key.startsWith("x_")): void {
    for (const [key, { position }] of this.entries) {
      if (!this.asked.has(key) && !isIgnored(key))
        this.warnings.add(position, `'${key}' is not a known key of ${this.what}, and is left out`);
    }
  }
}
