// The hooks among a user's own settings, where a package saves them, and as an earlier release printed them.
import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { testWith } from "../../support/programs.js";
import { BASH_IS_3, LINE, MODES, SYSTEM_PATH, sandbox, script } from "../../support/sandbox.js";
import { open, rcWith, SHELLS, SHIP, TELL } from "./typing.js";

const THREE = ["bash", "zsh", "fish"];
const LIBRARY = "/usr/share/bash-completion/bash_completion";
/** Its second version needs bash 4. */
const hasLibrary = !BASH_IS_3 && (existsSync(LIBRARY) || Boolean(process.env.CI));

const loading = (name: string, command: string): string =>
  name === "fish" ? `${command} | source` : `eval "$(${command})"`;
const hookFor = (name: string, commands = "ship"): string => loading(name, `bashtag --completions ${name} ${commands}`);

describe.each(THREE)("%s", (name) => {
  const test = testWith("tmux", name);

  test("completes paths by the shell's own settings, and by the notation", async () => {
    const ignoreCase = {
      bash: "bind 'set completion-ignore-case on'",
      zsh: "zstyle ':completion:*' matcher-list 'm:{a-z}={A-Z}'",
      fish: "true",
    }[name];
    const tags = ["# @option --any <FILE>", "# @option --yaml <FILE:*.{yml,yaml}>", "# @option --in <DIR>"];
    const { received } = await open(name, rcWith(name, `${ignoreCase}; ${hookFor(name)}`), async (box) => {
      box.write("../bin/ship", script(TELL, ...tags, "# @option --json <FILE:.json>", LINE));
      for (const file of ["Readme.md", "App.yml", "App.JSON", "Out/x", "Outline"]) box.write(file, "");
    });
    expect(await received("ship --any read⇥--any=rea⇥")).toEqual(["--any", "Readme.md", "--any=Readme.md"]);
    expect(await received("ship --yaml app⇥--json=app⇥")).toEqual(["--yaml", "App.yml", "--json=App.JSON"]);
    expect((await received("ship --in ou⇥"))[1]).toMatch(/^Out\/?$/);
  });

  test("completes an alias as its command", async () => {
    const aliases =
      name === "zsh" ? "setopt complete_aliases; alias s=ship d='ship deploy'" : "alias s=ship; alias d='s deploy'";
    const { received } = await open(name, rcWith(name, `${aliases}; ${hookFor(name, "ship s d")}`));
    expect(await received("s dep⇥--fo⇥")).toEqual(["deploy", "--force"]);
    expect(await received("d --env p⇥")).toEqual(["deploy", "--env", "prod"]);
  });

  test("works with a hook saved from the first release", async () => {
    const saved = readFileSync(new URL(`released-hooks/${name}.txt`, import.meta.url), "utf8");
    const { box, received } = await open(name, rcWith(name, "source ~/saved"), async (each) =>
      each.write("../saved", saved),
    );
    expect(await received("ship dep⇥--env=st⇥--name i⇥")).toEqual(["deploy", "--env=staging", "--name", "it's"]);
    expect(await received("ship deploy --name c:o=⇥")).toEqual(["deploy", "--name", "c:o=l"]);
    expect(await received("ship deploy --file my⇥⇥")).toEqual(["deploy", "--file", "my dir/note one.txt"]);
    expect(await received("ship deploy --file ~/do⇥g⇥")).toEqual(["deploy", "--file", box.path("../docs/guide.md")]);
    expect(await received("bashtag pub⇥")).toEqual(["publish"]);
  });
});

describe.each(["tcsh", "elvish", "xonsh", "nushell"])("%s", (name) => {
  test("has the hook of the first release, so a saved one works", async () => {
    const saved = readFileSync(new URL(`released-hooks/${name}.txt`, import.meta.url), "utf8");
    const { stdout } = await sandbox().bashtag(["--completions", name, "ship"]);
    expect(stdout.split("\n").sort()).toEqual(saved.split("\n").sort());
  });
});

describe.runIf(hasLibrary)("bash with bash-completion", () => {
  testWith("tmux", "bash")("completes after a command such as nice", async () => {
    const { received } = await open("bash", rcWith("bash", `. ${LIBRARY}; ${hookFor("bash")}`));
    expect(await received("nice ship deploy --name c:⇥x")).toEqual(["deploy", "--name", "c:o=l", "x"]);
  });
});

/** Puts the script on PATH, built or not. For a built one, bashtag and Node are gone afterwards. */
async function install(box, text: string, isBuilt: boolean): Promise<void> {
  box.write("../bin/ship", text);
  if (!isBuilt) return;
  box.write("ship.sh", text);
  expect(await box.bashtag(["--build", "ship.sh", "../only/ship"])).toMatchObject({ status: 0 });
  box.env.PATH = `${box.path("../only")}:${SYSTEM_PATH}`;
}

const WITH_TAG = SHIP.replace(
  TELL,
  () => `# @meta completions\n[[ $1 == --completions ]] || echo >>~/started\n[[ $1 == --completions ]] || ${TELL}`,
);

describe.each([...(hasLibrary ? ["bash"] : []), "zsh", "fish"])("%s", (name) => {
  const [place, rc] = {
    bash: ["../.local/share/bash-completion/completions/ship", `. ${LIBRARY}`],
    zsh: ["../functions/_ship", "fpath=(~/functions $fpath); autoload -Uz compinit; compinit -i"],
    fish: ["../.config/fish/completions/ship.fish", ""],
  }[name];

  for (const isBuilt of [false, true]) {
    testWith("tmux", name)(
      `picks up ${isBuilt ? "a built script's" : "bashtag's"} hook where a package saves it`,
      async () => {
        const { received } = await open(name, rcWith(name, rc), async (box) => {
          await install(box, WITH_TAG, isBuilt);
          const call = isBuilt ? `ship --completions ${name}` : `bashtag --completions ${name} ship`;
          box.write(place, (await box.bash(call)).stdout);
        });
        expect(await received("ship dep⇥--fo⇥")).toEqual(["deploy", "--force"]);
      },
    );
  }
});

describe("@meta completions", () => {
  test.each(MODES)("prints a hook for the script's name alone, when it is run %s", async (mode) => {
    const run = await sandbox().inMode(
      mode,
      script("# @meta completions", "# @meta binname ship", "# @arg x!", LINE, "echo ran"),
    );
    const { stdout, stderr, status } = await run(["--completions", "zsh"]);
    expect([stdout.split("\n")[0], stderr, status]).toEqual(["#compdef prog.sh ship", "", 0]);
    expect(stdout).not.toMatch(/^ran$/m);
  });

  test("a built script without it holds no completer, and one with it builds again to the same", async () => {
    const box = sandbox({ "a.sh": SHIP, "b.sh": WITH_TAG });
    expect((await box.bashtag(["--build", "a.sh"])).stdout).not.toMatch(/\btab_|compdef/);
    await box.bashtag(["--build", "b.sh", "once/b.sh"]);
    expect((await box.bashtag(["--build", "once/b.sh"])).stdout).toBe(box.read("once/b.sh"));
  });

  describe.each(THREE)("%s", (name) => {
    testWith("tmux", name)("completes a built script, which starts only for a choice function", async () => {
      const rc = rcWith(name, loading(name, `ship --completions ${name}`));
      const { box, tab, run, received } = await open(name, rc, (each) => install(each, WITH_TAG, true));
      for (const part of ["ship dep", "--env=st", "--file pl", "i"]) await tab(part);
      expect(box.exists("../started")).toBe(false);
      expect(await run()).toEqual(["deploy", "--env=staging", "--file", "plain/inner.txt"]);
      expect(await received("~/only/ship deploy --name i⇥")).toEqual(["deploy", "--name", "it's"]);
    });
  });
});

describe("@wraps", () => {
  const WRAPPER = script(
    "# @meta completions",
    `[[ $1 == --completions ]] || ${TELL}`,
    ...["# @cmd", "# @flag --mine", "# @wraps git", "vcs() { :; }"],
    ...["# @cmd", "# @wraps git log", "history() { :; }"],
    ...["# @cmd", "# @wraps no-such-program", "other() { :; }"],
    LINE,
  );

  describe.each([...(hasLibrary ? ["bash"] : []), "zsh", "fish"])("%s", (name) => {
    for (const isBuilt of [false, true]) {
      testWith(
        "tmux",
        "git",
        name,
      )(`hands TAB on from a script that is ${isBuilt ? "" : "not "}built`, async () => {
        const rc = `${name === "bash" ? `. ${LIBRARY}; ` : ""}${loading(name, `ship --completions ${name}`)}`;
        const { box, received } = await open(name, rcWith(name, rc), async (each) => {
          await each.bash("git init -q");
          await install(each, WRAPPER, isBuilt);
        });
        expect(await received("ship vcs cherry-pi⇥")).toEqual(["vcs", "cherry-pick"]);
        expect(await received("ship vcs --mi⇥cherry-pi⇥")).toEqual(["vcs", "--mine", "cherry-pick"]);
        expect(await received("ship history --pretty=onel⇥")).toEqual(["history", "--pretty=oneline"]);
        const typed = ["history", "--grep", "$(touch ran); touch ran", "--oneline"];
        expect(await received("ship history --grep '$(touch ran); touch ran' --onel⇥")).toEqual(typed);
        expect(box.exists("ran")).toBe(false);
        expect(await received("ship other -x pl⇥i⇥")).toEqual(["other", "-x", "plain/inner.txt"]);
      });
    }
  });

  testWith("tmux", "bash")("bash needs no library for it, and offers files with nothing to hand on to", async () => {
    const own = `_git() { COMPREPLY=("\${COMP_WORDS[1]}-$2"); }; complete -F _git git`;
    const { received } = await open("bash", `${SHELLS.bash.rc[1]}; ${own}`, (box) => install(box, WRAPPER, false));
    expect(await received("ship history x⇥")).toEqual(["history", "log-x"]);
    expect(await received("ship other pl⇥i⇥")).toEqual(["other", "plain/inner.txt"]);
  });
});
