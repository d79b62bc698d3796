// Shipped as dist/start.cjs, which the launcher starts. Compiling a bundle takes longer than running it, so V8 gets
// the bytecode that the build kept. Another version of Node refuses that, and compiles as usual.
const { existsSync, readFileSync } = process.getBuiltinModule("node:fs");
const { Script } = process.getBuiltinModule("node:vm");

// Node reads all of a file before it runs any, so the verbs that people wait for have a bundle each.
const bundle = `${__dirname}/${/^(?:eval|compgen)$/.exec(process.argv[2]) ?? "bashtag"}`;
const source = readFileSync(`${bundle}.cjs`, "utf8");
const cachedData = existsSync(`${bundle}.v8`) ? readFileSync(`${bundle}.v8`) : undefined;
exports.script = new Script(`(function (require, module, exports) {${source}\n})`, {
  filename: `${bundle}.cjs`,
  cachedData,
});
exports.script.runInThisContext()(require, {}, {});
