// Finds the licence of everything in the executable: Node, and each package that the bundle drew on.
import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";

/** Relative to Node's prefix: in its own archives, then where Debian, Fedora and others put it. */
const NODE_LICENCES = [
  "LICENSE",
  "share/doc/nodejs/LICENSE",
  "share/doc/nodejs/copyright",
  "share/licenses/nodejs/LICENSE",
  "share/doc/node/LICENSE",
];

/** An esbuild plugin that adds the folder of each package that is read to the set `folders`. */
export function notePackages(folders) {
  const note = ({ path }) => void folders.add(/^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)[0]);
  return { name: "note-packages", setup: (build) => build.onLoad({ filter: /\/node_modules\// }, note) };
}

function packageLicence(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((each) => /^(licen[sc]e|copying)/i.test(each));
  if (!file) throw new Error(`${name} is bundled, but has no licence file in ${folder}`);
  return [`${name.replace("/", "-")}-${version}.txt`, join(folder, file)];
}

function nodeLicence() {
  const prefix = join(realpathSync(process.execPath), "../..");
  const { NODE_LICENSE: named } = process.env;
  const isNodes = (path) => existsSync(path) && readFileSync(path, "utf8").includes("Node.js");
  const path = (named ? [named] : NODE_LICENCES.map((each) => join(prefix, each))).find(isNodes);
  if (!path) throw new Error(`Node's licence is not at ${named ?? prefix}; set NODE_LICENSE to its path`);
  return [`node-${process.versions.node}.txt`, path];
}

/** Pairs of a name for the archive and the file to copy. */
export function licencesOf(folders) {
  return [nodeLicence(), ...[...folders].map(packageLicence)];
}
