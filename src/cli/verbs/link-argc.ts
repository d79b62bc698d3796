import { lstatSync, mkdirSync, symlinkSync } from "node:fs";
import { printable } from "../../text/screen.js";
import { about, folderOf, isSameFile, raw, realPathOf, statusOf, within } from "../files.js";
import { write } from "../host.js";
import { type Action, refuse } from "../verb.js";

export const action: Action = ({ words: [given], environment, launcher }) => {
  const target = realPathOf(`${launcher.get("home")}/bin/bashtag`);
  const isOurs = (path: string): boolean => isSameFile(statusOf(path), statusOf(target));
  const onPath = (environment.get("PATH") ?? "").split(":").find((each) => each && isOurs(within(each, "bashtag")));
  const folder = given || onPath || refuse("bashtag is not on PATH; name the folder for the link: --link-argc DIR");
  const link = within(folder, "argc");
  if (!isOurs(link)) {
    about(link, () => {
      if (lstatSync(raw(link), { throwIfNoEntry: false })) refuse(`${link} exists already, and is left as it is`);
      mkdirSync(raw(folderOf(link)), { recursive: true });
      // Beside the installed command, a relative link outlives a move or an upgrade of the package.
      symlinkSync(isOurs(within(folder, "bashtag")) ? "bashtag" : raw(target), raw(link));
    });
  }
  write(1, `${printable(link)} -> ${printable(target)}\n`);
  return 0;
};
