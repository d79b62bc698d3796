// Types into real shells. Each line is completed with TAB and then run, and the script tells what it received.
import { describe, expect } from "vitest";
import { pathOf, testWith } from "../support/programs.js";
import { LINE, sandbox, script } from "../support/sandbox.js";
import { terminal } from "../support/terminal.js";

const AWKWARD = ["a b", "it's", 'q"uo"', "d$HOME", "c:o=l", "x`y`!z", "s*[t]\\#;&(|)", "ünï 日本"];

const SHIP = script(
  '[[ $1 == ___internal___ ]] || { printf \'%s\\0\' "$@" >"$HOME/received"; echo "ran $(wc -l <"$HOME/runs")"; echo >>"$HOME/runs"; exit; }',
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

const SHELLS: Record<string, Shell> = {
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

async function open(name: string, rc = SHELLS[name].rc[1]) {
  const shell = SHELLS[name];
  const box = sandbox({ ...FILES, [shell.rc[0]]: rc });
  Object.assign(box.env, { BASHTAG_COMPLETION_TIMEOUT: "60" });
  if (name === "nu") box.write("../hook.nu", (await box.bashtag(["--completions", "nushell", "ship"])).stdout);
  const term = terminal(box, ["env", pathOf(name), ...shell.words(box.path(shell.rc[0]))], { columns: 200 });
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

describe.each(Object.keys(SHELLS))("%s", (name) => {
  const test = testWith("tmux", name);

  test("completes commands, options and values, with a space after each", async () => {
    const { received } = await open(name);
    expect(await received("ship dep⇥--e⇥st⇥--fo⇥")).toEqual(["deploy", "--env", "staging", "--force"]);
    expect(await received("ship deploy --env=pr⇥x")).toEqual(["deploy", "--env=prod", "x"]);
    expect(await received("ship deploy --cols id,n⇥")).toEqual(["deploy", "--cols", "id,name"]);
    expect(await received("bashtag pub⇥")).toEqual(["publish"]);
    expect(await received("argc pub⇥")).toEqual(["publish"]);
  });

  test("completes the script however it is called", async () => {
    const { box, received } = await open(name);
    const calls = ["./tools/ship", "~/bin/ship", box.path("tools/ship"), "echo | ship", "echo ; ship   "];
    if (/^(bash|zsh|fish|tcsh|xonsh)$/.test(name)) calls.push("true && ship");
    if (/^(bash|zsh|fish|nu)$/.test(name)) calls.push("A=1 ship", "A='x y' B=2 ship");
    for (const call of calls) expect(await received(`${call} un⇥`), call).toEqual(["undo"]);
  });

  test("inserts an awkward value so that the script receives it exactly", async () => {
    const { received } = await open(name);
    // tcsh splits candidates at blanks.
    for (const value of AWKWARD.filter((each) => name !== "tcsh" || !each.includes(" "))) {
      expect(await received(`ship deploy --name ${value[0]}⇥`)).toEqual(["deploy", "--name", value]);
      expect(await received(`ship deploy --name=${value[0]}⇥`)).toEqual(["deploy", `--name=${value}`]);
    }
  });

  test("gives a folder its slash and no space", async () => {
    const { box, received } = await open(name);
    expect(await received("ship deploy --file pl⇥i⇥")).toEqual(["deploy", "--file", "plain/inner.txt"]);
    expect(await received("ship deploy --file ~/do⇥g⇥")).toEqual(["deploy", "--file", box.path("../docs/guide.md")]);
    if (name === "tcsh") return;
    expect(await received("ship deploy --file my⇥⇥")).toEqual(["deploy", "--file", "my dir/note one.txt"]);
  });
});

describe.each(["bash", "zsh", "fish"])("%s", (name) => {
  const test = testWith("tmux", name);

  test("goes on within an open quote, after an escape and after a variable", async () => {
    const { box, received } = await open(name);
    for (const value of AWKWARD) {
      for (const quote of "'\"") {
        expect(await received(`ship deploy --name ${quote}${value[0]}⇥`)).toEqual(["deploy", "--name", value]);
      }
    }
    expect(await received("ship deploy --name='a⇥x")).toEqual(["deploy", "--name=a b", "x"]);
    expect(await received("ship deploy --name c:o=⇥")).toEqual(["deploy", "--name", "c:o=l"]);
    expect(await received("ship deploy --name two\\ ⇥")).toEqual(["deploy", "--name", "two words"]);
    expect(await received("ship deploy --file 'my⇥⇥")).toEqual(["deploy", "--file", "my dir/note one.txt"]);
    expect(await received("ship deploy --file $HOME/docs/g⇥")).toEqual([
      "deploy",
      "--file",
      box.path("../docs/guide.md"),
    ]);
  });

  test("completes with the cursor in mid-line", async () => {
    const { tab, run } = await open(name);
    await tab("ship deploy --env st --force", " --force".length);
    expect(await run()).toEqual(["deploy", "--env", "staging", "--force"]);
  });

  test("runs nothing that was typed, and prints no error", async () => {
    const { box, term, tab } = await open(name);
    const typed = name === "fish" ? "(touch run)" : "`touch run`";
    await tab(`ship deploy --file "$(touch run)" ${typed} --name a`);
    expect(box.exists("run")).toBe(false);
    expect(box.read("../runs")).toBe("");
    expect(term.screen().trim()).toMatch(/^ready> [^\n]*--name a\\ b$/);
  });
});

describe.each(["bash", "zsh", "fish", "elvish", "nu"])("%s", (name) => {
  testWith("tmux", name)("lists candidates with their descriptions", async () => {
    const { term } = await open(name);
    term.type("ship ");
    term.press(...(name === "bash" ? ["Tab", "Tab"] : ["Tab"]));
    expect(await term.waitFor(/undo\W+Take it back/)).toMatch(/deploy\W+Send it out/);
  });
});

describe("bash", () => {
  const test = testWith("tmux", "bash");

  test("inserts what the candidates share, and never half an escape", async () => {
    const { received } = await open("bash");
    expect(await received("ship deploy --name tw⇥")).toEqual(["deploy", "--name", "two"]);
  });

  test("inserts no description when TAB cycles through the candidates", async () => {
    const { received } = await open("bash", `${SHELLS.bash.rc[1]}; bind TAB:menu-complete`);
    expect(await received("ship ⇥")).toEqual(["deploy"]);
  });

  test("leaves the shell's variables, options and traps as they were", async () => {
    const state =
      'state() { { set -o; shopt; trap; compgen -v; compgen -e; echo "$IFS$COMP_WORDBREAKS"; } >~/$1; ship; }';
    const { box, run, received } = await open("bash", `${SHELLS.bash.rc[1]}; ${state}`);
    await run("ship");
    await run("state before");
    await received("ship deploy --name a⇥");
    await run("state after");
    expect(box.read("../after")).toBe(box.read("../before"));
  });
});

// Hooks that pass words and read argc's formats, as the ones that users have saved from argc do.
const WORD_HOOKS = {
  bash: `PS1='ready> '; unset HISTFILE
    by_words() {
      local words
      read -a words <<<"\${COMP_LINE:0:COMP_POINT}"
      [[ $COMP_LINE != *' ' ]] || words+=('')
      mapfile -t COMPREPLY < <(COMP_WORDBREAKS=$COMP_WORDBREAKS argc --argc-compgen bash '' "\${words[@]}")
    }
    complete -F by_words -o nospace ship`,
  zsh: `PS1='ready> '; bindkey -e; autoload -Uz compinit; compinit -i
    by_words() {
      local row; local -a texts shown
      for row in \${(f)"$(argc --argc-compgen zsh '' "\${(@Q)words[1,CURRENT]}")"}; do
        texts+=("\${\${(@ps:\\t:)row}[1]}") shown+=("\${\${(@ps:\\t:)row}[2]}")
      done
      _describe '' shown texts -Q -S ''
    }
    compdef by_words ship`,
};

describe.each(Object.entries(WORD_HOOKS))("%s", (name, hook) => {
  testWith("tmux", name)("works with a hook that speaks argc's protocol", async () => {
    const { box, received } = await open(name, hook);
    expect(await received("ship dep⇥--env=st⇥--cols id,n⇥")).toEqual(["deploy", "--env=staging", "--cols", "id,name"]);
    for (const value of AWKWARD) {
      expect(await received(`ship deploy --name ${value[0]}⇥x`)).toEqual(["deploy", "--name", value, "x"]);
    }
    expect(await received("ship deploy --name c:⇥")).toEqual(["deploy", "--name", "c:o=l"]);
    expect(await received("ship deploy --file my⇥⇥")).toEqual(["deploy", "--file", "my dir/note one.txt"]);
    expect(await received("ship deploy --file ~/do⇥g⇥")).toEqual(["deploy", "--file", box.path("../docs/guide.md")]);
  });
});
