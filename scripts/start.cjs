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
const bundle = `${__dirname}/${/^(?:eval|gate|pool|watcher|lsp|mcp)$/.exec(process.argv[2]) || "bashtag"}`;
const source = readFileSync(`${bundle}.cjs`, "utf8");
const bytecode = `${bundle}.${process.version}-${process.platform}-${process.arch}.v8`;
const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
exports.script = new Script(`(function (require, module, exports) {${source}\n})`, {
  filename: `${bundle}.cjs`,
  cachedData,
});
exports.script.runInThisContext()(require, {}, {});
