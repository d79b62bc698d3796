import { spawnSync } from "node:child_process";
import { test } from "vitest";

export function pathOf(program) {
  return spawnSync("sh", ["-c", 'command -v "$1"', "sh", program], { encoding: "utf8" }).stdout.trim();
}

/** A `test` that needs these programs. Without one it is skipped with that reason, or fails if CI is set. */
export function testWith(...programs) {
  const missing = programs.filter((program) => !pathOf(program));
  return (title, body, timeout?) =>
    test(title, { timeout }, (context) => {
      if (missing.length === 0) return body(context);
      const reason = `${missing.join(", ")} is not installed`;
      if (process.env.CI) throw new Error(reason);
      console.warn(`skipped, since ${reason}: ${title}`);
      context.skip(reason);
    });
}
