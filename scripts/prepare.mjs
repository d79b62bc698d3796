// npm runs this after `npm ci`, before packing, and in the temporary clone of an install from git.
import { execFileSync } from "node:child_process";
import { existsSync, lstatSync, mkdirSync, realpathSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = realpathSync(fileURLToPath(new URL("..", import.meta.url)));
const run = (program, ...words) => execFileSync(program, words, { cwd: root, stdio: ["ignore", 2, 2] });

// In `npm install -g git+URL`, the inner install inherits --global: it installs no tools in the clone,
// and leaves the package as a link to that clone, which npm then deletes.
if (!existsSync(join(root, "node_modules/esbuild"))) {
  run("npm", "ci", "--global=false", "--prefix", ".", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund");
}
const installed = join(process.env.npm_config_global_prefix ?? root, "lib/node_modules/bashtag");
const isLinkToHere =
  lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink() &&
  existsSync(installed) &&
  realpathSync(installed) === root;
if (/[\\/]_cacache[\\/]tmp[\\/]git-clone/.test(root) && isLinkToHere) {
  rmSync(installed);
  mkdirSync(installed);
}

run(process.execPath, "scripts/build.mjs", "--types");
