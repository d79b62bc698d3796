// What TAB inserts in real shells.
import { describe, expect } from "vitest";
import { testWith } from "../../support/programs.js";
import { BASH_IS_3 } from "../../support/sandbox.js";
import { AWKWARD, open, SHELLS } from "./typing.js";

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
    // bash 3.2 takes an assignment for the command.
    if (/^(zsh|fish|nu)$/.test(name) || (name === "bash" && !BASH_IS_3)) calls.push("A=1 ship", "A='x y' B=2 ship");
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
    const space = name === "bash" && BASH_IS_3 ? " " : "";
    expect(await received(`ship deploy --name='a⇥${space}x`)).toEqual(["deploy", "--name=a b", "x"]);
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
    // bash 3.2 gives the cursor's place in bytes.
    await tab("ship deploy --file café日本 --env st --force", " --force".length);
    expect(await run()).toEqual(["deploy", "--file", "café日本", "--env", "staging", "--force"]);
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

// bash 3.2 does not tell a hook that it is about to list.
describe.each([...(BASH_IS_3 ? [] : ["bash"]), "zsh", "fish", "elvish", "nu"])("%s", (name) => {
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
      IFS=$'\\n' read -r -d '' -a COMPREPLY < <(COMP_WORDBREAKS=$COMP_WORDBREAKS argc --argc-compgen bash '' "\${words[@]}")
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
