// Refuses shell that means something else on a Mac, whose bash and sh are 3.2 and whose sh may be zsh. It reads bin/,
// completions/ and src/ of the project, or of the folder given. `idiom: allowed` in a comment excuses the line below it.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

const NEWER_SYNTAX = [/&>>|\s\|&\s|;;&|\s;&(?:\s|$)/, /\[\[ (?:.* )?-[vR] [\w"$]+ (?:\]\]|&&|\|\|)/, /\bcoproc /];
const NEWER_FEATURES = [
  /\$\{[!\w]+(?:\[[^\]]*\])?(?:,|\^|@[A-Za-z]\})/,
  /\$\{\w+\[-\d|\$\{\w+:\d*:-\d/,
  /\b(?:mapfile|readarray|wait -n)\b|\bexec \{\w+\}[<>]/,
  /\b(?:declare|local|typeset) -[a-z]*[Agnlu]/,
  /\bread (?:-\w+ )*-\w*(?:[iN]|t ?\d*\.\d)/,
  /\$\{?(?:BASHPID|EPOCHSECONDS|EPOCHREALTIME)\b(?!:?[-+])|%\(.*\)T/,
];

/** `unless` is looked for in the function or the statement around the line; `under` limits a rule to a folder. */
const RULES = [
  { finds: [/"\$\{(?:@|\w+\[@\]): ?[^-+=?]/], says: "bash 3.2 joins a slice if IFS has no blank; use shift or a loop" },
  { finds: [/<<<\s*"\$\{[^}]*\$'/], says: "bash 3.2's declare -f quotes this anew; assign it to a variable first" },
  { finds: NEWER_SYNTAX, says: "bash 3.2 cannot parse this" },
  {
    finds: NEWER_FEATURES,
    unless: /BASH_VERSI(?:NFO|ON)|2>\/dev\/null \|\|/,
    says: "bash 3.2 lacks this; test BASH_VERSINFO first",
  },
  {
    finds: [/(?:^|\s)"[^"]*\$\{\w+\/\/?[^/}]+\/(?:"|[^}]*\\')/],
    says: "within double quotes, bash 3.2 keeps a replacement's quotes; assign it to a variable first",
  },
  { finds: [/\$\(\s*case \S+ in [^(]/], says: "bash 3.2 ends $( at a pattern's ); open the pattern with (" },
  {
    finds: [/\bLC_ALL=\S+ _bashtag_\w+(?![\w=+])/],
    says: "bash 3.2 does not switch the locale for a function; use local LC_ALL inside it",
  },
  {
    finds: [/\bIFS=(?:"'"|\\'|"?\$_bashtag_\w+"?(?:;|$))/],
    says: 'bash 3.2 splits even "$@" at a quote, and zsh adds a last field; cut with ${x%%...} or read',
  },
  {
    finds: [/(?<!<)<<-?\s*['"]?[A-Za-z]/],
    under: "bin/",
    says: "before bash 5.1, a here-document needs room on a disk",
  },
];

/** The text of each sh`...`, with a name in place of each value. */
function templatesIn(file, text) {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const found = [];
  const visit = (node) => {
    if (ts.isTaggedTemplateExpression(node) && node.tag.getText() === "sh") {
      const { head = node.template, templateSpans = [] } = node.template;
      const code = [head, ...templateSpans.map(({ literal }) => literal)].map((part) => part.text).join("value");
      let statement = node;
      while (statement.parent !== source) statement = statement.parent;
      const line = source.getLineAndCharacterOfPosition(node.getStart()).line + 1;
      found.push(...code.split("\n").map((each) => ({ line, code: each, around: statement.getText() })));
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return found;
}

function linesIn(text) {
  let line = 0;
  return text.split(/(?<=^\}\n)|(?=^[\w-]+\(\) \{)/m).flatMap((around) =>
    around
      .replace(/\n$/, "")
      .split("\n")
      .map((code) => ({ line: ++line, code, around })),
  );
}

function problemsIn(file, text) {
  const written = text.split("\n");
  return (file.endsWith(".ts") ? templatesIn(file, text) : linesIn(text))
    .filter(({ line, code }) => !/^\s*#/.test(code) && !written[line - 2]?.includes("idiom: allowed"))
    .flatMap(({ line, code, around }) =>
      RULES.filter(({ finds }) => finds.some((pattern) => pattern.test(code)))
        .filter(({ unless, under = "" }) => file.startsWith(under) && !unless?.test(around))
        .map(({ says }) => `${file}:${line}: ${says}`),
    );
}

const root = process.argv[2] ?? fileURLToPath(new URL("..", import.meta.url));
const problems = ["bin", "completions", "src"]
  .filter((folder) => existsSync(join(root, folder)))
  .flatMap((folder) => readdirSync(join(root, folder), { recursive: true }).map((name) => `${folder}/${name}`))
  .filter((file) => /^bin\/|\.(?:sh|bash|ts)$/.test(file) && statSync(join(root, file)).isFile())
  .sort()
  .flatMap((file) => problemsIn(file, readFileSync(join(root, file), "utf8")));
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
