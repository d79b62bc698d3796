// The hooks that a script with `@meta completions` prints for itself: those of completions/, for its own name alone.
import bash from "../../completions/bashtag.bash";
import fish from "../../completions/bashtag.fish";
import zsh from "../../completions/bashtag.zsh";
import type { Spec } from "../spec/spec.js";
import finder from "./sh/find-completer.sh";
import { join, quote, type Shell, sh, verbatim } from "./shell.js";

/** Starts each line of a built script's completer. sh/find-completer.sh looks for it. */
export const COMPLETER_MARK = "#tab| ";

const NAMES = /'bashtag' 'argc'|(?<=^#compdef )bashtag argc/;
const ASKING = /^(?:function )?_+bashtag_tab_ask\b.*/m;

/** The hook starts bash on the finder, in place of bashtag. Its functions get names that no other hook has. */
function standingAlone(shell: string, hook: string): string {
  const code = finder.replace(/^#.*\n/gm, "").trim();
  const start = `command bash -c '${code}' bash ${shell}`;
  const asking =
    shell === "fish" ? `function __bashtag_tab_ask; ${start} $argv; end` : `_bashtag_tab_ask() { ${start} "$@"; }`;
  return hook.replace(ASKING, () => asking).replaceAll("_bashtag_", "_bashtagbuilt_");
}

/** Prints the hook for the shell `$1`, with `$_bashtag_names` in it. */
function printHook(isBuilt: boolean): Shell {
  const arms = Object.entries({ bash, zsh, fish }).map(([shell, file]) => {
    const hook = file.replace(/^# TAB completion.*/m, `# TAB completion for ${shell}, from --completions ${shell}.`);
    const parts = (isBuilt ? standingAlone(shell, hook) : hook).split(NAMES).map(quote);
    return sh`${quote(shell)}) builtin printf %s ${verbatim(parts.join(' "$_bashtag_names" '))} ;;`;
  });
  return join([sh`case $1 in`, ...arms, sh`esac`]);
}

export function printsHooks({ root }: Spec): boolean {
  return root.options.some(({ request }) => request === "completions");
}

/** What sh/hook.sh leaves open. */
export function hookConstants(spec: Spec | undefined, isBuilt = false): Record<string, Shell> {
  if (!spec || !printsHooks(spec)) return {};
  return { binname: quote(spec.root.metadata.get("binname") ?? ""), printHook: printHook(isBuilt) };
}
