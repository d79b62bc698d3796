// Writes the archive for machines without Node, and its checksum, to release/ or to the folder given.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { bundle, bundleExtension, only, ROOT, SERVERS, some } from "./bundle.mjs";
import { makeExecutable } from "./release-executable.mjs";
import { licencesOf, notePackages } from "./release-licences.mjs";

const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const NAME = `bashtag-${version}-${process.platform}-${process.arch}`;
const COPIED = [
  "LICENSE",
  "README.md",
  "bin",
  "completions",
  "dist/build.sh",
  "dist/completion",
  "docs",
  "examples",
  "grammar",
];

/** The executable's code: for a server it loads that one's bundle, which lies beside it. */
function besideServers(program) {
  const load = 'require("node:module").createRequire(process.execPath)(`./${process.argv[2]}.cjs`)';
  return `if (${JSON.stringify(SERVERS)}.includes(process.argv[2])) ${load}; else (function () {${program}\n})();`;
}

async function assemble(folder, scratch) {
  execFileSync(process.execPath, [join(ROOT, "scripts/build.mjs")], { stdio: "inherit" });
  const copy = (from, to) => cpSync(resolve(ROOT, from), join(folder, to), { recursive: true, dereference: true });
  for (const path of COPIED) copy(path, path);
  // man looks here for the pages of a bin/ that is on PATH.
  copy("dist/bashtag.1", "share/man/man1/bashtag.1");

  // The executable's own `require` loads no file, so yaml is inlined here, unlike in the build.
  const packages = new Set();
  const programWith = (verbs) =>
    bundle("src/cli/main.ts", {
      minify: true,
      plugins: [notePackages(packages), verbs],
      supported: { "dynamic-import": false },
    });
  for (const verb of SERVERS) writeFileSync(join(folder, `dist/${verb}.cjs`), await programWith(only(verb)));
  const program = besideServers(await programWith(some((verb) => !SERVERS.includes(verb))));
  // The build has written the extension; this only notes its packages.
  await bundleExtension(notePackages(packages));
  for (const [name, path] of licencesOf(packages)) copy(path, `licenses/${name}`);
  await makeExecutable({ program, version, output: join(folder, "dist/bashtag"), scratch });
}

function publish(stage, out) {
  const archive = join(out, `${NAME}.tar.gz`);
  mkdirSync(out, { recursive: true });
  try {
    // Without COPYFILE_DISABLE, the tar of macOS adds ._ files.
    const env = { ...process.env, COPYFILE_DISABLE: "1" };
    execFileSync("tar", ["-czf", `${archive}.new`, "-C", stage, NAME], { stdio: "inherit", env });
    renameSync(`${archive}.new`, archive);
  } finally {
    rmSync(`${archive}.new`, { force: true });
  }
  const sum = createHash("sha256").update(readFileSync(archive)).digest("hex");
  writeFileSync(`${archive}.sha256`, `${sum}  ${NAME}.tar.gz\n`);
  console.log(`${archive}\n${archive}.sha256`);
}

const out = resolve(process.argv[2] ?? join(ROOT, "release"));
const stage = mkdtempSync(join(tmpdir(), "bashtag-release-"));
try {
  mkdirSync(join(stage, "scratch"));
  await assemble(join(stage, NAME), join(stage, "scratch"));
  publish(stage, out);
} catch (error) {
  console.error(`release: error: ${error.message}`);
  process.exitCode = 1;
} finally {
  rmSync(stage, { recursive: true, force: true });
}
