// Readies a fresh clone, so that `npm test` and `npm run example` need no command before them.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";

const root = new URL("..", import.meta.url);
const run = (program, ...words) => execFileSync(program, words, { cwd: root, stdio: ["ignore", 2, 2] });

if (!existsSync(new URL("node_modules/vitest", root))) run("npm", "ci", "--include=dev", "--no-audit", "--no-fund");
else run(process.execPath, "scripts/build.mjs");
