// A real shell to type into. Each line is completed with TAB and then run, and the script tells what it received.
import { pathOf } from "../../support/programs.js";
import { BASH, LINE, sandbox, script } from "../../support/sandbox.js";
import { terminal } from "../../support/terminal.js";

export const AWKWARD = ["a b", "it's", 'q"uo"', "d$HOME", "c:o=l", "x`y`!z", "s*[t]\\#;&(|)", "ünï 日本"];

/** Ends a script that was run, and tells what it received. */
export const TELL =
  '[[ $1 == ___internal___ ]] || { printf \'%s\\0\' "$@" >"$HOME/received"; echo "ran $(wc -l <"$HOME/runs")"; echo >>"$HOME/runs"; exit; }';

export const SHIP = script(
  TELL,
  "# @cmd Send it out",
  "# @option --env[prod|staging] Where to",
  "# @option --name[`_names`]",
  "# @option --file <FILE>",
  "# @option --cols*,[id|name]",
  "# @flag --force Ask nothing",
  "deploy() { :; }",
  "# @cmd Take it back",
  "undo() { :; }",
  '_names() { cat "$HOME/names"; echo noise >&2; }',
  LINE,
);

const FILES = {
  "../bin/ship": SHIP,
  "tools/ship": SHIP,
  "../names": [...AWKWARD, "two words", "two$more", ""].join("\n"),
  "../runs": "",
  "../docs/guide.md": "",
  "my dir/note one.txt": "",
  "plain/inner.txt": "",
  "Argcfile.sh": script("# @cmd", 'publish() { ship "$argc__fn"; }', LINE),
};

interface Shell {
  /** The start-up file, which sets the prompt to `ready>` and loads the hook as the manual says. */
  readonly rc: readonly [name: string, text: string];
  readonly words: (rc: string) => string[];
  /** TAB opens a menu even for a sole candidate, and this key accepts it. */
  readonly accept?: string;
}

export const SHELLS: Record<string, Shell> = {
  bash: {
    rc: ["../.bashrc", `PS1='ready> '; set -u; unset HISTFILE; eval "$(bashtag --completions bash ship)"`],
    words: (rc) => ["--noprofile", "--rcfile", rc],
  },
  zsh: {
    rc: ["../.zshrc", `PS1='ready> '; bindkey -e; eval "$(bashtag --completions zsh ship)"`],
    words: () => ["-d"],
  },
  fish: {
    rc: [
      "../.config/fish/config.fish",
      `function fish_prompt; echo -n 'ready> '; end; set fish_greeting; set fish_autosuggestion_enabled 0
      mkdir -p ~/.local/share/fish/generated_completions; bashtag --completions fish ship | source`,
    ],
    words: () => [],
  },
  tcsh: {
    rc: ["../.tcshrc", "set prompt='ready> ' autolist\neval \"`bashtag --completions tcsh ship`\"\n"],
    words: () => [],
  },
  elvish: {
    rc: [
      "../rc.elv",
      "set edit:prompt = { put 'ready> ' }; set edit:rprompt = { }; eval (bashtag --completions elvish ship | slurp)",
    ],
    // No daemon is left behind, since its socket cannot be made.
    words: (rc) => ["-rc", rc, "-db", "/dev/null/db", "-sock", "/dev/null/socket"],
    accept: "Enter",
  },
  xonsh: {
    rc: [
      "../.xonshrc",
      "$PROMPT = 'ready> '\n$AUTO_SUGGEST = False\n$COMPLETIONS_CONFIRM = False\nexec($(bashtag --completions xonsh ship))\n",
    ],
    words: (rc) => ["--rc", rc],
  },
  nu: {
    rc: [
      "../config.nu",
      `$env.PROMPT_COMMAND = 'ready'; $env.PROMPT_COMMAND_RIGHT = ''; $env.config.show_banner = false
      source ~/hook.nu`,
    ],
    words: (rc) => ["--config", rc, "--no-history"],
  },
};

/** The start-up file with `code` in place of the line that loads the hook. */
export function rcWith(name: string, code: string): string {
  return SHELLS[name].rc[1].replace(/eval "\$\(bashtag .*|bashtag --completions fish .*/, () => code);
}

/** `prepare` gets the sandbox before the shell starts. */
export async function open(name: string, rc = SHELLS[name].rc[1], prepare = async (_box) => {}) {
  const shell = SHELLS[name];
  const box = sandbox({ ...FILES, [shell.rc[0]]: rc });
  Object.assign(box.env, { BASHTAG_COMPLETION_TIMEOUT: "60" });
  await prepare(box);
  if (name === "nu") box.write("../hook.nu", (await box.bashtag(["--completions", "nushell", "ship"])).stdout);
  const term = terminal(box, ["env", name === "bash" ? BASH : pathOf(name), ...shell.words(box.path(shell.rc[0]))], {
    columns: 200,
  });
  const prompt = (screen: string): string => screen.slice(screen.lastIndexOf("ready>"));
  const isIdle = (screen: string): boolean => prompt(screen).trim() === "ready>";
  await term.waitFor(isIdle);
  let runs = 0;

  /** Types `text`, and waits until the line has changed. */
  async function tab(text: string, left = 0): Promise<void> {
    if (text) term.type(text);
    const typed = prompt(await term.waitFor((screen) => prompt(screen).trim().endsWith(text.trim())));
    term.press(...Array(left).fill("Left"), "Tab");
    await term.waitFor((screen) => prompt(screen).trim() !== typed.trim());
    // Xonsh's next TAB would cycle through its menu, which moving the cursor closes.
    if (name === "xonsh") term.press("C-b", "C-f");
    if (shell.accept && prompt(term.screen()).includes("COMPLETING")) {
      term.press(shell.accept);
      await term.waitFor((screen) => !prompt(screen).includes("COMPLETING"));
    }
  }

  /** Ends the line with `text`, and gives what the script received. */
  async function run(text = ""): Promise<string[]> {
    if (text) term.type(text);
    term.press("Enter");
    await term.waitFor((screen) => new RegExp(`ran +${runs}\\n`).test(screen) && isIdle(screen));
    runs++;
    return box.read("../received").split("\0").slice(0, -1);
  }

  /** `⇥` stands for TAB. */
  async function received(line: string): Promise<string[]> {
    const parts = line.split("⇥");
    for (const part of parts.slice(0, -1)) await tab(part);
    return run(parts.at(-1));
  }

  return { box, term, prompt, tab, run, received };
}
