import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BASH_IS_3, hexWord, LINE, MODES, sandbox, script } from "../support/sandbox.js";

const origins = (...targets) => `for each in ${targets.join(" ")}; do origin "$each" || echo none; done`;
const lines = (...words) => `${words.join("\n")}\n`;

describe.each(MODES)("@use args, %s", (mode) => {
  const prepare = (text, files = {}) => sandbox(files).inMode(mode, script("set -u", "# @use args", ...text));

  test("origin names each source, and fails where there is no value", async () => {
    const tags = [
      "# @meta dotenv",
      "# @meta init-vars",
      "# @option -a --all=1",
      "# @option --b $B",
      "# @option --c $C",
    ];
    const more = ["# @flag --cache=true", "# @env TOKEN=x", "# @arg files*", "# @stdin files"];
    const run = await prepare([...tags, ...more, LINE, origins("-a", "--b", "--c", "--cache", "TOKEN", "files")], {
      ".env": "C=3\n",
    });
    expect((await run()).stdout).toBe(lines("default", "none", "dotenv", "default", "default", "none"));
    expect((await run(["-a", "1", "--c=", "--no-cache"], { env: { B: "", TOKEN: "y" }, stdin: "f\n" })).stdout).toBe(
      lines("typed", "environment", "typed", "typed", "environment", "stdin"),
    );
  });

  test("a target is the command's own, or one above it, and a function has its own", async () => {
    const run = await prepare([
      ...["# @option --env=dev", "# @flag -v", "# @cmd", "# @option --env"],
      `up() { inner --env=f; forward words -v --env; echo "\${words[*]}"; origin --env; origin --nope || echo $?; }`,
      ...[
        "# @option --env",
        "inner() {",
        '  eval "$(bashtag --eval-fn "$@")"',
        '  forward words --env; echo "${words[*]}"',
        "}",
      ],
      LINE,
    ]);
    expect(await run(["-v", "up", "--env=prod"])).toMatchObject({
      stdout: lines("--env=f", "-v --env=prod", "typed", "2"),
      stderr: expect.stringContaining("'--nope' is not a parameter"),
    });
  });

  const TAGS = [
    "@flag -v --verbose*",
    "@flag --cache=true",
    "@option --env=dev",
    "@option --tag*,",
    "@option --at* <X> <Y>",
  ];
  const RARE = ["@option --color[on|off] <WHEN?>", "@option --all <ITEM+>", "@option -n:", "@arg first", "@arg files*"];
  const FORWARD = "forward words --verbose --cache --env --tag --at --color -n --all first files";
  const DECLARED = [...TAGS, ...RARE].map((tag) => `# ${tag}`);

  test("forward gives plain words, and a -- only before a positional that needs one", async () => {
    const run = await prepare([...DECLARED, "IFS=", LINE, FORWARD, `printf '<%s>' "\${words[@]}"`]);
    expect((await run()).stdout).toBe("<--cache><--env=dev>");
    expect((await run(["-v", "-v", "--no-cache", "--tag", "a b,it's", "-1", "y z"])).stdout).toBe(
      "<--verbose><--verbose><--no-cache><--env=dev><--tag=a b><--tag=it's><-1><y z>",
    );
    expect((await run(["--", "x", "--force"])).stdout).toBe("<--cache><--env=dev><--><x><--force>");
  });

  test("the forwarded words give the same values again", async () => {
    const value = fc.constantFrom("a", "", "-x", "--help", "--", "help", "$(touch x)", "a b", "*", "a\nb", "k=v");
    const plain = fc.constantFrom("a", "", "-1", "b c");
    const option = fc.oneof(
      fc.constantFrom(["-v"], ["--no-cache"], ["--color"], ["--color=on"]),
      fc.tuple(fc.constantFrom("--env=", "--tag=", "-n="), value).map((parts) => [parts.join("")]),
      fc.tuple(fc.constantFrom("--at", "--all"), plain, plain),
    );
    const options = fc.uniqueArray(option, { maxLength: 5, selector: ([word]) => word.split("=")[0] });
    const calls = fc.sample(fc.tuple(options, fc.array(value, { maxLength: 3 })), {
      seed: 5,
      numRuns: mode === "cold" ? 4 : 25,
    });
    const show = 'unset argc__args; builtin declare -p "${!argc_@}" | grep -v " argc__[ot]"';
    const run = await prepare([
      ...DECLARED,
      LINE,
      `${show}; echo; ${FORWARD}`,
      '[[ -n ${AGAIN-} ]] || AGAIN=1 "$BASH" "$0" "${words[@]}"',
    ]);
    for (const [named, operands] of calls) {
      const words = [...named.flat(), "--", ...operands];
      const [first, again] = (await run(words)).stdout.split("\n\n");
      expect(first).toContain("argc_env");
      expect(again, words.map(hexWord).join(" ")).toBe(first);
    }
  });

  test.skipIf(BASH_IS_3)("a prefixed option is forwarded key by key", async () => {
    const run = await prepare(["# @option -D-*", LINE, 'forward words -D; echo "<${words[*]}>"']);
    expect([(await run(["-Da]=b c"])).stdout, (await run()).stdout]).toEqual(["<-Da]=b c>\n", "<>\n"]);
  });

  test("an integer array takes no text", async () => {
    const run = await prepare(["# @arg x", LINE, "declare -ai words; forward words x || ls"]);
    const result = await run(["a[$(touch marker)]"]);
    expect([result.stdout.includes("marker"), result.stderr]).toEqual([
      false,
      expect.stringContaining("only integers"),
    ]);
  });
});

test("a job of --parallel has them too", async () => {
  const job = 'job() { origin --env; forward words --env; echo "${words[*]}"; }';
  const text = script("# @use args", "# @option --env", job, 'main() { bashtag --parallel "$0" job; }', LINE);
  const run = await sandbox().inMode("warm", text);
  expect((await run(["--env", "prod"])).stdout).toBe("typed\n--env=prod\n");
});
