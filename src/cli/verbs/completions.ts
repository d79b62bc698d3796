import bash from "../../../completions/bashtag.bash";
import elvish from "../../../completions/bashtag.elv";
import fish from "../../../completions/bashtag.fish";
import nushell from "../../../completions/bashtag.nu";
import powershell from "../../../completions/bashtag.ps1";
import tcsh from "../../../completions/bashtag.tcsh";
import xonsh from "../../../completions/bashtag.xsh";
import zsh from "../../../completions/bashtag.zsh";
import { type HookedShell, SHELLS } from "../../complete/shells.js";
import { suggest } from "../../text/suggest.js";
import { nameOf } from "../files.js";
import { write } from "../host.js";
import { type Action, refuse } from "../verb.js";

/** Each file works as it stands, for bashtag itself. The other commands join its list of names. */
const HOOKS: Readonly<Record<HookedShell, string>> = { bash, zsh, fish, powershell, nushell, elvish, xonsh, tcsh };
const LIST = /'bashtag'(,? )'argc'/;
const CALL = /bashtag(?=\W+--argc-compgen)|(?<=command -q )bashtag/g;

/** All eight shells read such a name literally between single quotes. */
function checked(command: string): string {
  const name = nameOf(command);
  if (/^[\p{L}\p{N}_.+@%][\p{L}\p{M}\p{N}_.+@%:,-]*$/u.test(name)) return name;
  return refuse(`cannot complete a command named '${command}'; a name may hold letters, digits and _ . + @ % : , -`);
}

export const action: Action = ({ words: [name = "", ...commands], launcher }) => {
  const shell = SHELLS.find((each) => each === name);
  if (!shell) refuse(`unknown shell '${name}'; it is one of ${SHELLS.join(", ")}`, suggest(name, SHELLS));
  const names = [...new Set(["bashtag", "argc", ...commands.map(checked)])];
  const withNames = (template: string): string =>
    template.replace(LIST, (_, separator: string) => names.map((each) => `'${each}'`).join(separator));
  // tcsh evaluates its hook as one line, where neither a comment nor a loop can stand.
  const statements = HOOKS.tcsh.replace(/^#.*\n/gm, "");
  const hook =
    shell === "tcsh"
      ? names.map((each) => statements.replace(/(?<=^complete '(?:\*\/)?)bashtag/gm, each)).join("")
      : withNames(HOOKS[shell]);
  // Whoever asks by the name argc may have no other on PATH.
  write(1, launcher.get("as") === "argc" ? hook.replace(CALL, "argc") : hook);
  return 0;
};
