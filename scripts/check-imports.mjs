// Checks that imports in src/, or in the folder given, run one way, form no cycle, and reach Node only from cli/.
import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

/** Each may import from the rows above it. Folders in one row know nothing of each other. */
const LAYERS = [
  ["text"],
  ["tags"],
  ["spec"],
  ["match"],
  ["plan"],
  ["render"],
  ["emit"],
  ["compile"],
  ["lint", "import"],
  ["lsp", "mcp"],
  ["index.ts"],
  ["cli"],
];

const folderOf = (file) => file.split("/")[0];
const rankOf = (file) => LAYERS.findIndex((row) => row.includes(folderOf(file)));

/** The node that names a module, if `node` imports one in any way. */
function specifierOf(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportTypeNode(node)) return node.argument.literal;
  const loads = ts.isCallExpression(node) && /^(import|require|.*\.getBuiltinModule)$/.test(node.expression.getText());
  return loads ? node.arguments[0] : undefined;
}

function importsOf(root, file) {
  const source = ts.createSourceFile(file, readFileSync(join(root, file), "utf8"), ts.ScriptTarget.Latest, true);
  const imports = [];
  const visit = (node) => {
    const specifier = specifierOf(node);
    if (specifier && ts.isStringLiteralLike(specifier)) {
      const name = specifier.text;
      imports.push({
        name,
        target: name.startsWith(".") ? posix.join(posix.dirname(file), name).replace(/\.js$/, ".ts") : undefined,
        line: source.getLineAndCharacterOfPosition(specifier.getStart()).line + 1,
      });
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return imports;
}

function problemOf(file, { name, target }) {
  if (name.startsWith("node:") || isBuiltin(name)) {
    return folderOf(file) === "cli" ? undefined : `only cli may import ${name}`;
  }
  // Packages, and data such as shell text, have no place in the order.
  if (!target?.endsWith(".ts") || folderOf(target) === folderOf(file)) return undefined;
  const isBelow = rankOf(target) >= 0 && rankOf(target) < rankOf(file);
  return isBelow ? undefined : `${folderOf(file)} may not import ${target}`;
}

function cyclesIn(graph) {
  const cycles = [];
  const done = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file]);
    else if (!done.has(file)) {
      const targets = (graph.get(file) ?? []).flatMap(({ target }) => target ?? []);
      for (const target of new Set(targets)) visit(target, [...trail, file]);
      done.add(file);
    }
  };
  for (const file of graph.keys()) visit(file, []);
  return cycles;
}

const root = process.argv[2] ?? fileURLToPath(new URL("../src", import.meta.url));
const files = readdirSync(root, { recursive: true }).filter((file) => /(?<!\.d)\.ts$/.test(file));
const graph = new Map(files.sort().map((file) => [file, importsOf(root, file)]));
const problems = [...graph].flatMap(([file, imports]) => {
  if (rankOf(file) < 0) return [`${file}: give ${folderOf(file)} a place in LAYERS of scripts/check-imports.mjs`];
  return imports.flatMap((each) => {
    const problem = problemOf(file, each);
    return problem ? [`${file}:${each.line}: ${problem}`] : [];
  });
});
for (const cycle of cyclesIn(graph)) problems.push(`cycle: ${cycle.join(" -> ")}`);
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
