import { lstatSync } from "node:fs";
import { bargsFolder, importBargs, isBargsFile, sourcesBargs } from "../../import/bargs.js";
import type { Imported } from "../../import/findings.js";
import { importRargs } from "../../import/rargs/convert.js";
import { callsParser } from "../../import/rargs/recognize.js";
import type { SourceFile } from "../../spec/sources.js";
import { about, fileError, folderOf, nameOf, raw, statusOf, within, writeWhole } from "../files.js";
import { write } from "../host.js";
import { hasTagsAlone, isRargsSource, rargsOptions, readSource, report, tokensOf } from "../import/sources.js";
import { type Action, refuse } from "../verb.js";

const KINDS = "a rargs script, a bashly.yml or a bargs_vars file";

/** It is set up only when needed, and `yaml` with it. */
const bashly = (): Promise<typeof import("../import/bashly.js")> => import("../import/bashly.js");

function varsBeside({ file, text }: SourceFile): SourceFile {
  const besideBargs = within(folderOf(file), `${bargsFolder(text)}bargs_vars`);
  const path = statusOf(besideBargs) ? besideBargs : within(folderOf(file), "bargs_vars");
  if (!statusOf(path))
    throw fileError(file, `it sources bargs.sh, but there is no ${path}; import that file from where it is`);
  return readSource(path);
}

async function convert(path: string): Promise<Imported> {
  if (statusOf(path)?.isDirectory()) return (await bashly()).importFolder(path);
  const source = readSource(path);
  const { file, text } = source;
  if (/\.ya?ml$/i.test(file)) return (await bashly()).importConfig(source);
  if (nameOf(file) === "bargs_vars" || isBargsFile(text)) return importBargs(source);
  if (sourcesBargs(text)) return importBargs(varsBeside(source), source);
  if (isRargsSource(source) || hasTagsAlone(source)) return importRargs(source, rargsOptions(source, false));
  if (/^name:\s/m.test(text)) return (await bashly()).importConfig(source);
  const isOurs = callsParser(tokensOf(source)) || text.includes("_bashtag_parse");
  throw fileError(file, isOurs ? "this is a bashtag script already" : `this is not ${KINDS}`);
}

export const action: Action = async ({ words: [path = "", out = "-"], environment }) => {
  if (out !== "-" && (out.endsWith("/") || statusOf(out)?.isDirectory()))
    refuse(`${out} is a folder; give a file's name as OUT`);
  if (out !== "-" && about(out, () => lstatSync(raw(out), { throwIfNoEntry: false }))) {
    refuse(`${out} exists already; remove it first, or choose another name`);
  }
  const { text, warnings } = await convert(path);
  if (out === "-") write(1, text);
  else writeWhole(out, text, { mode: 0o777 });
  report(warnings, environment);
  return 0;
};
