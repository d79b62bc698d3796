// In a page, a block below `<!-- file: NAME -->` is saved, and each `$ command` of a console block must print what follows.
// If the saved block is a diff, it changes the file.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { BASH_IS_3, ROOT, sandbox } from "../support/sandbox.js";

const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(`${ROOT}/docs`)
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const BLOCK = /^(?:<!-- file: (.+) -->\n)?```(\w*)\n([\s\S]*?)^```$/gm;
const textOf = (page) => readFileSync(join(ROOT, page), "utf8");
const tidy = (text) => text.replace(/ +$/gm, "").trimEnd();

function patched(text, diff) {
  const without = (sign) =>
    diff
      .split(/^/m)
      .filter((line) => !line.startsWith(sign))
      .map((line) => line.slice(1))
      .join("");
  expect(text).toContain(without("+"));
  return text.replace(without("+"), () => without("-"));
}

// The example for bashly reads an associative array.
const canRun = (page) => textOf(page).includes("```console") && !(BASH_IS_3 && page.endsWith("from-bashly.md"));

test.each(PAGES.filter(canRun))("the examples in %s print what it says", async (page) => {
  const box = sandbox();
  for (const [, file, language, body] of textOf(page).matchAll(BLOCK)) {
    if (file) box.write(file, language === "diff" ? patched(box.read(file), body) : body);
    if (file) await box.run(["chmod", "+x", file]);
    if (language !== "console") continue;
    for (const example of body.split(/^\$ /m).slice(1)) {
      const [command, ...printed] = example.split("\n");
      expect.soft(tidy((await box.bash(`exec 2>&1; ${command}`)).stdout), command).toBe(tidy(printed.join("\n")));
    }
  }
});

const proseOf = (page) => textOf(page).replace(/^```[\s\S]*?^```$/gm, "");

/** As GitHub makes them from headings. */
function anchorsOf(page) {
  const headings = [...proseOf(page).matchAll(/^#+ (.+)/gm)].map(([, heading]) => heading.toLowerCase());
  return headings.map((heading) => heading.replace(/[^\w -]/g, "").replaceAll(" ", "-"));
}

test.each(PAGES)("the links in %s lead to files and headings", (page) => {
  const links = proseOf(page)
    .replace(/`.*?`/g, "")
    .matchAll(/\]\((?!\w+:)([^)#]*)#?([^)]*)/g);
  const broken = [...links].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README's table names every page", () => {
  expect(PAGES.slice(1).filter((page) => !textOf("README.md").includes(`(${page})`))).toEqual([]);
});
