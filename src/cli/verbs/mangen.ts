import type { Environment } from "../../match/outcome.js";
import { MAN_MARK, renderManPages } from "../../render/man.js";
import { printable } from "../../text/screen.js";
import { readContents, statusOf, within, writeWhole } from "../files.js";
import { write } from "../host.js";
import { loadScript, type Script } from "../load.js";
import { pageOptions } from "../pages.js";
import { type Action, refuse } from "../verb.js";

/** The script's last change, so that the same script gives the same pages. Packagers set their own. */
function dateOf({ dependencies }: Script, environment: Environment): Date {
  const epoch = environment.get("SOURCE_DATE_EPOCH");
  if (epoch)
    return /^\d{1,11}$/.test(epoch)
      ? new Date(Number(epoch) * 1000)
      : refuse("SOURCE_DATE_EPOCH is not a number of seconds");
  const times = dependencies.map(({ status }) => (status?.isFile() ? Number(status.mtimeMs) : 0));
  return new Date(Math.min(times.reduce((a, b) => Math.max(a, b)) || Infinity, Date.now()));
}

function isReplaceable(path: string): boolean {
  const status = statusOf(path);
  if (!status) return true;
  return status.isFile() && (status.size === 0n || readContents(path, MAN_MARK.length).bytes.includes(MAN_MARK));
}

export const action: Action = ({ words: [path = "", folder = ""], environment }) => {
  const script = loadScript(path);
  if (!folder || statusOf(folder)?.isDirectory() === false) refuse(`'${folder}' is not a folder`);
  const pages = renderManPages(script.spec, dateOf(script, environment), pageOptions(script.spec, environment));
  const foreign = [...pages.keys()].map((name) => within(folder, name)).find((file) => !isReplaceable(file));
  if (foreign) refuse(`${foreign} exists and was not written by bashtag; remove it first, or choose another folder`);
  for (const [name, text] of pages) {
    writeWhole(within(folder, name), text, { replaces: true });
    write(1, `${printable(within(folder, name))}\n`);
  }
  return 0;
};
