// Writes dist/. With --types it also writes the library's declarations, which takes longer.
import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { bundle, bundleExtension, only, ROOT, SERVERS, some } from "./bundle.mjs";

const require = createRequire(import.meta.url);

/** By rename, since a script may be starting bashtag right now. */
function put(name, text) {
  const path = join(ROOT, "dist", name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.new`, text);
  renameSync(`${path}.new`, path);
}

/** The exports of one of our modules. */
async function load(entry) {
  const code = await bundle(entry, { format: "esm" });
  return import(`data:text/javascript,${encodeURIComponent(code)}`);
}

/** Only --import needs yaml, which is as large as all the rest. */
const yamlApart = {
  name: "yaml-apart",
  setup: (build) => build.onResolve({ filter: /^yaml$/ }, () => ({ path: "./yaml.cjs", external: true })),
};

/** These verbs need libraries and modules of Node's that no other should load. start.cjs names them too. */
const APART = ["gate", "pool", "watcher", ...SERVERS];

/** One function, for start.cjs to call. To wrap it there would copy the text. */
async function programWith(...plugins) {
  const options = { minify: true, plugins: [yamlApart, ...plugins], supported: { "dynamic-import": false } };
  return `(function (require, module, exports) {${await bundle("src/cli/main.ts", options)}\n})`;
}

/** Leaves out modules that a bundle never comes to import. */
const without = (filter) => ({
  name: "without",
  setup: (build) => build.onResolve({ filter }, ({ path }) => ({ path, external: true })),
});

/** For a verb that passes its words on. */
const noFlags = without(/^yargs-parser$|\/own-help\.js$/);

/** V8 refuses bytecode that was made under other flags, so these are the ones in bin/lib/node.sh. */
const FLAGS = {
  eval: ["--no-opt"],
  "eval-and-store": ["--min-semi-space-size=16"],
};

/** V8 tells sources apart by their length alone, so old bytecode must never lie beside a new bundle. */
function putBundle(name, code, typicalWords, env = {}) {
  for (const file of readdirSync(join(ROOT, "dist"))) {
    if (file.startsWith(`${name}.`) && file.endsWith(".v8")) rmSync(join(ROOT, "dist", file));
  }
  put(`${name}.cjs`, code);
  const options = { cwd: ROOT, env, stdio: ["ignore", "ignore", 2, "pipe"], maxBuffer: Infinity };
  const flags = FLAGS[name] ?? [];
  const { status, output } = spawnSync(process.execPath, [...flags, "scripts/warm-up.cjs", ...typicalWords], options);
  if (status !== 0) throw new Error(`the bundle ${name} does not run`);
  put(`${name}.${process.version}-${process.platform}-${process.arch}.v8`, output[3]);
}

const program = await programWith(some((verb) => !APART.includes(verb)));
const sample = "examples/tasks/Argcfile.sh";
put("start.cjs", readFileSync(join(ROOT, "scripts/start.cjs")));
putBundle("bashtag", program, ["export", sample]);
const typicalCall = ["eval", "examples/hello.sh", "--foo", "--bar=x", "--baz", "y"];
putBundle("eval", await programWith(only("eval"), noFlags, without(/\/cache\/store\.js$/)), typicalCall);
// The gate's last step, after a failure and with no cache, changes nothing.
putBundle("gate", await programWith(only("gate"), noFlags), ["gate", "end", sample, "build", "", "1"]);
for (const verb of APART.slice(1)) put(`${verb}.cjs`, await programWith(only(verb)));
put("yaml.cjs", await bundle("yaml", { minify: true }));
put("../grammar/dist/extension.cjs", await bundleExtension());
put("index.js", await bundle("src/index.ts", { format: "esm" }));

const { completerFiles } = await load("src/cli/completion/own-words.ts");
for (const [name, code] of completerFiles()) put(`completion/${name}.sh`, `${code}\n`);

const { VERBS } = await load("src/cli/verbs.ts");
const { RUNNER_FLAGS } = await load("src/cli/runner/flags.ts");
const { YIELDING_WORDS } = await load("src/cli/runner/ownership.ts");
const { ownPage } = await load("src/cli/own-page.ts");
const { renderOwnManPage } = await load("src/render/man.ts");
const epoch = process.env.SOURCE_DATE_EPOCH;
const date = epoch ? new Date(epoch * 1000) : new Date();
put("bashtag.1", renderOwnManPage(ownPage("bashtag"), "bashtag", require("../package.json").version, date));

const hash = createHash("sha256").update(program);
for (const name of readdirSync(join(ROOT, "bin"), { recursive: true }).sort()) {
  const path = join(ROOT, "bin", name);
  if (statSync(path).isFile()) hash.update(readFileSync(path));
}
const namesOf = (rows) => rows.map(({ name }) => name).join(" ");
const facts = {
  build: hash.digest("hex").slice(0, 16),
  verbs: `'${namesOf(VERBS.filter(({ yields }) => !yields))}'`,
  runner_flags: `'${namesOf(RUNNER_FLAGS)}'`,
  yielding: `' ${YIELDING_WORDS.join(" ")} '`,
};
const assignments = Object.entries(facts).map(([name, value]) => `_bashtag_${name}=${value}`);
put("build.sh", `${assignments.join(" ")}\n`);

// This comes last, since to store a matcher it reads build.sh.
const storing = await programWith(only("eval"), noFlags);
const cache = mkdtempSync(join(tmpdir(), "bashtag-build-"));
try {
  const launcher = { _bashtag_home: ROOT, _bashtag_cache: cache, _bashtag_entry: `${cache}/hello.sh/@entry` };
  putBundle("eval-and-store", storing, typicalCall, launcher);
} finally {
  rmSync(cache, { recursive: true });
}

if (process.argv.includes("--types")) {
  execFileSync(process.execPath, [require.resolve("typescript/bin/tsc"), "-p", join(ROOT, "src")], {
    stdio: "inherit",
  });
}
