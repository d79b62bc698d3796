// The task file that -g uses.
import type { Environment } from "../../match/outcome.js";
import { isTaskFile, stemOf, taskFileStems } from "../../spec/task-file.js";
import { namesIn, statusOf } from "../files.js";
import { refuse } from "../verb.js";

/** Names a task file that does not move to its folder. bin/lib/run.sh and emit/frame.ts look at it. */
export const STAYS_VARIABLE = "ARGC_STAYS";

export function globalTaskFile(environment: Environment): string {
  const [configured, home] = [environment.get("XDG_CONFIG_HOME"), environment.get("HOME")];
  if (!configured?.startsWith("/") && !home) refuse("--global needs HOME or XDG_CONFIG_HOME");
  const folder = `${configured?.startsWith("/") ? configured : `${home}/.config`}/bashtag`;
  const ownName = environment.get("ARGC_SCRIPT_NAME");
  const stems = taskFileStems(ownName).map((stem) => stem.toLowerCase());
  const rankOf = (name: string): number =>
    2 * stems.indexOf(stemOf(name).toLowerCase()) + Number(name === stemOf(name));
  const [name] = namesIn(folder)
    .filter((each) => isTaskFile(each, ownName) && statusOf(`${folder}/${each}`)?.isFile())
    .sort((a, b) => rankOf(a) - rankOf(b));
  if (name) return `${folder}/${name}`;
  refuse(`there is no global task file; 'bashtag --create ${folder}/Argcfile.sh' writes one`);
}
