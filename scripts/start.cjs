// Shipped as dist/start.cjs, which the launcher starts. Compiling a bundle takes longer than running it, so V8 gets
// the bytecode that the build kept. V8's own check cannot tell close versions of Node apart, so the file's name does.

// An old Node must get this far, so this file uses no new syntax.
if (!process.getBuiltinModule) {
  console.error(`bashtag: error: Node ${process.version} is too old; bashtag needs 20.19, 22.3 or newer`);
  process.exit(69);
}
const { existsSync, readFileSync } = process.getBuiltinModule("node:fs");
const { Script } = process.getBuiltinModule("node:vm");

// Node reads all of a file before it runs any, so the verbs that people wait for have a bundle each.
const verb = process.argv[2] === "eval" && process.env._bashtag_entry ? "eval-and-store" : process.argv[2];
const bundle = `${__dirname}/${/^(?:eval|eval-and-store|gate|pool|watcher|lsp|mcp)$/.exec(verb) || "bashtag"}`;
const bytecode = `${bundle}.${process.version}-${process.platform}-${process.arch}.v8`;
const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
// Asked for text, readFileSync grows its buffer step by step, which takes longer.
const source = readFileSync(`${bundle}.cjs`).toString();
exports.script = new Script(source, { filename: `${bundle}.cjs`, cachedData });
exports.script.runInThisContext()(require, {}, {});
