// YAML with the place of every value, read as Ruby reads it, with bashly's `import` spliced in.
import { isAlias, isMap, isScalar, isSeq, LineCounter, type ParsedNode, parseDocument } from "yaml";
import type { SourceFile } from "../../spec/sources.js";
import { LIMITS } from "../../spec/spec.js";
import type { Position } from "../../tags/fault.js";
import { normalizeLineEnds } from "../../text/decode.js";
import { fail, startOfFile, type Warnings } from "../findings.js";

export type Node = { readonly position: Position } & (
  | { readonly kind: "null" }
  /** Numbers keep their spelling. `isPlain` tells `yes` from `"yes"`. */
  | { readonly kind: "text"; readonly text: string; readonly isPlain: boolean }
  | { readonly kind: "list"; readonly items: readonly Node[] }
  | { readonly kind: "map"; readonly entries: ReadonlyMap<string, Field> }
);

export interface Field {
  readonly value: Node;
  /** The key's. */
  readonly position: Position;
}

/** Gives the file that an `import` names. */
export type Importer = (path: string, position: Position) => SourceFile;

/** The YAML above a `---` line, and the script below it. */
export function splitFrontMatter(text: string): [yaml: string, code?: string] {
  const marks = [...text.matchAll(/^---[ \t]*(?:\r?\n|$(?![\s\S]))/gm)];
  const mark = marks.find(({ index }) => /^[ \t]*[^\s#%-]|^- /m.test(text.slice(0, index)));
  return mark ? [text.slice(0, mark.index), text.slice(mark.index + mark[0].length)] : [text];
}

class Reader {
  private readonly anchors = new Map<string, Node>();
  private readonly counter = new LineCounter();
  private readonly text: string;
  private readonly lines: readonly string[];

  constructor(
    private readonly source: SourceFile,
    private readonly warnings: Warnings,
    private readonly splice: (path: string, position: Position) => Node | undefined,
  ) {
    this.text = normalizeLineEnds(splitFrontMatter(source.text)[0]);
    this.lines = this.text.split("\n");
  }

  private positionAt(offset: number): Position {
    const { line, col } = this.counter.linePos(offset);
    return { file: this.source.file, line, column: col, source: this.lines[line - 1] ?? "" };
  }

  read(): Node {
    const options = { schema: "failsafe", uniqueKeys: false, prettyErrors: false, lineCounter: this.counter } as const;
    const { errors, contents } = parseDocument(this.text, options);
    const [error] = errors;
    const hint = this.text.includes("<%") ? " (ERB is not run; import the file that it expands to)" : "";
    if (error) fail(this.positionAt(error.pos[0]), `bad YAML: ${error.message}${hint}`);
    return this.convert(contents, startOfFile(this.source.file, this.text));
  }

  private convert(node: ParsedNode | null, near: Position): Node {
    if (!node) return { kind: "null", position: near };
    const position = this.positionAt(node.range[0]);
    if (isAlias(node))
      return this.anchors.get(node.source) ?? fail(position, `no anchor named '${node.source}' is complete here`);
    const converted = this.convertValue(node, position);
    if (node.anchor) this.anchors.set(node.anchor, converted);
    return converted;
  }

  private convertValue(node: ParsedNode, position: Position): Node {
    if (isSeq(node)) {
      const items = node.items.flatMap((item) => {
        const converted = this.convert(item, position);
        // An imported list joins the list that it stands in.
        return converted.kind === "list" && isMap(item) ? converted.items : [converted];
      });
      return { kind: "list", items, position };
    }
    if (isMap(node)) return this.convertMap(node.items, position);
    const text = isScalar(node) ? String(node.value ?? "") : "";
    const isPlain = isScalar(node) && node.type === "PLAIN";
    if (text.includes("\0")) fail(position, "a value cannot hold a NUL byte");
    if (text.includes("<%")) this.warnings.add(position, "ERB is not run, so this is kept as text");
    return isPlain && /^(?:~|null|Null|NULL|)$/.test(text)
      ? { kind: "null", position }
      : { kind: "text", text, isPlain, position };
  }

  private convertMap(pairs: readonly { key: ParsedNode; value: ParsedNode | null }[], position: Position): Node {
    const [entries, merged] = [new Map<string, Field>(), new Map<string, Field>()];
    for (const pair of pairs) {
      const key = this.convert(pair.key, position);
      if (key.kind !== "text") fail(key.position, "expected a name as the key");
      const value = this.convert(pair.value, key.position);
      const imported =
        key.text === "import" && value.kind === "text" ? this.splice(value.text, value.position) : undefined;
      if (imported && imported.kind !== "map" && pairs.length === 1) return imported;
      if (!imported && key.text !== "<<") entries.set(key.text, { value, position: key.position });
      else {
        for (const each of !imported && value.kind === "list" ? value.items : [imported ?? value]) {
          if (each.kind !== "map") fail(key.position, `only a map can be merged by '${key.text}'`);
          for (const [name, field] of each.entries) if (!merged.has(name)) merged.set(name, field);
        }
      }
    }
    return { kind: "map", entries: new Map([...merged, ...entries]), position };
  }
}

export function readYaml(source: SourceFile, warnings: Warnings, importer?: Importer): Node {
  const known = new Map<string, Node>();
  const read = (file: SourceFile, trail: readonly string[]): Node =>
    new Reader(file, warnings, (path, position) => {
      const imported = importer?.(path, position);
      if (!imported) return undefined;
      if (trail.includes(imported.file) || trail.length > LIMITS.includeDepth) fail(position, `${path} imports itself`);
      const node = known.get(imported.file) ?? read(imported, [...trail, imported.file]);
      known.set(imported.file, node);
      return node;
    }).read();
  return read(source, [source.file]);
}
