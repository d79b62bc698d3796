// A script run once on a real terminal, in one of the four modes.
import { BASH, BASH_IS_3, LINE, SYSTEM_PATH, sandbox, script } from "./sandbox.js";
import { terminal } from "./terminal.js";

// The shell around the script is not interactive, since such a shell would mend the terminal itself.
// On Ctrl-C, bash 3.2 does not wait for the subshell that puts the modes back.
const AROUND = `trap : INT; was=$(stty -g); eval "$1"; status=$?
${BASH_IS_3 ? 'for _ in {1..50}; do [ "$(stty -g)" = "$was" ] || sleep 0.1; done' : ""}
if [ "$(stty -g)" = "$was" ]; then modes=kept; else modes=changed; fi
echo "ended $status, modes $modes"; read -r`;

/** `lines` get the parser's line unless they have it. `call` is a command line, in which `prog` runs the script. */
export async function session(mode, lines, call = "prog", { box = sandbox(), env = {} } = {}) {
  await box.inMode(mode, script(...lines, ...(lines.includes(LINE) ? [] : [LINE])));
  box.write("../prog/prog", `#!/bin/sh\nexec '${BASH}' ${mode === "build" ? "../built" : "."}/prog.sh "$@"\n`);
  const path = `${box.root}/prog:${env.PATH ?? (mode === "build" ? SYSTEM_PATH : box.env.PATH)}`;
  const settings = { ...env, PATH: path, BASHTAG_NO_CACHE: mode === "cold" ? "1" : "0" };
  const words = Object.entries(settings).map(([name, value]) => `${name}=${value}`);
  const term = terminal(box, ["/usr/bin/env", ...words, BASH, "--norc", "-c", AROUND, "bash", call]);
  const waitForPrompt = (prompt) => term.waitFor((screen) => screen.trimEnd().endsWith(prompt));
  let linesSeen = -1;
  return {
    ...term,
    box,
    waitForPrompt,
    /** Types the keys once the screen ends with this prompt, on a line below the one last answered. */
    async answer(prompt, keys) {
      const lineCount = (screen) => screen.trimEnd().split("\n").length;
      const screen = await term.waitFor((text) => text.trimEnd().endsWith(prompt) && lineCount(text) > linesSeen);
      linesSeen = lineCount(screen);
      term.type(keys);
    },
    async end() {
      const screen = await term.waitFor(/ended \d+, modes \w+\n/);
      const [, status, modes] = /ended (\d+), modes (\w+)/.exec(screen);
      if (modes !== "kept") throw new Error(`the terminal's modes were left changed:\n${screen}`);
      return { status: Number(status), screen: screen.slice(0, screen.lastIndexOf("ended ")).replace(/ +$/gm, "") };
    },
  };
}

export const CTRL_C = "\x03";
export const CTRL_D = "\x04";
export const CTRL_Z = "\x1a";
