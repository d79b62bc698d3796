import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { eventually, project, task } from "./project.js";

const hasGnuFind =
  process.platform === "linux" && spawnSync("find", ["/", "-maxdepth", "0", "-printf", "%C@"]).status === 0;

test.skipIf(!hasGnuFind)(
  "a task that is left alone is skipped without Node, and no change gets past that",
  async () => {
    const { box, run } = project(
      [
        ["# @meta dotenv", "# @include lib.sh"],
        task("gen", "echo >made", "@outputs made"),
        task(
          "build",
          "echo build; echo >out; [[ ! $FAIL ]]",
          "@env CC",
          "@depends gen",
          "@sources src/**/*.c top.h",
          "@outputs out",
        ),
      ],
      { "src/x/a.c": "a", "src/empty/notes": "", "top.h": "", "lib.sh": ":", "one/b.c": "1", "two/b.c": "2" },
    );
    await box.bash("ln -s ../one src/link");
    const changes = [
      "cp -p src/x/a.c was; printf A >src/x/a.c; touch -r was src/x/a.c",
      "mkdir src/empty/new; echo >src/empty/new/c.c",
      "rm src/link; ln -s ../two src/link",
      "echo >>top.h",
      "echo >>out",
      "echo A=1 >.env",
      "echo >>lib.sh",
      "bashtag -f gen",
      "FAIL=1 bashtag -f build >/dev/null",
      "export CC=clang",
    ];
    for (const change of changes) {
      await eventually(async () => expect(await run("build")).toMatchObject({ status: 0, stdout: "", node: false }));
      expect((await box.bash(`${change}; bashtag build`)).stdout, change).toBe("build\n");
    }
  },
  120_000,
);
