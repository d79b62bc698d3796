// Random scripts and command lines over one small vocabulary, so that words often name something.
import fc from "fast-check";

const { constant, constantFrom: oneOf, array, tuple, record, uniqueArray } = fc;
const maybe = (arbitrary, odds = 3) => fc.oneof({ weight: odds, arbitrary: constant("") }, { weight: 1, arbitrary });
const some = (...texts) => maybe(oneOf(...texts));

const NAMES = [
  "-a --all",
  "-b --bar",
  "--baz",
  "--bar-code",
  "-c",
  "-1",
  "+x",
  "-long",
  "-h --host",
  "-D",
  "--parts",
  "--help",
];
const VALUES = ["=a", "=a,b", "=`fallback`", "[a|b]", "[=a|b|1]", "[`offers`]", "[?`offers`]"];

const flag = tuple(some("*", "=true", "=false"), some(" $ONE", " $TWO")).map(
  (parts) => (name) => `@flag ${name}${parts.join("")}`,
);
const option = fc
  .oneof(
    tuple(some("!", "*", "*", "+", "*,", "+:", "~"), some(...VALUES), some(" $ONE", " $TWO")),
    tuple(some("*"), some("[a|b]"), oneOf(" <A> <B>", " <A?>", " <A*>", " <A+>", " <A> <B?>")),
    tuple(some("-", "-*", "-*,", ":", ":*"), some("[a|b]")),
  )
  .map((parts) => (name) => `@option ${name}${parts.join("")}`);
const positional = tuple(some("!", "*", "+", "*,", "~"), some(...VALUES), some(" $ONE", " $TWO"));

const pick = (list, at) => list[at % list.length];
const RULES = [
  ({ valued }, a) =>
    valued.length &&
    `@validate ${pick(valued, a)} ${pick(["int", "int 0..5", "number ..1", "nonempty", "file", "dir", "exists", "match ^[ab]$", '"a or b" match ^[ab]$', "`approves`"], a >> 2)}`,
  ({ all }, a, b) =>
    all.length > 1 &&
    `@conflicts ${pick(all, a)} ${pick(
      all.filter((each) => each !== pick(all, a)),
      b,
    )}`,
  ({ all }, a, b) =>
    all.length > 1 &&
    `@one-of ${pick(all, a)} ${pick(
      all.filter((each) => each !== pick(all, a)),
      b,
    )}`,
  ({ all }, a, b) =>
    all.length > 1 &&
    `@needs ${pick(all, a)} ${pick(
      all.filter((each) => each !== pick(all, a)),
      b,
    )}`,
  ({ lists }, a) => lists.length && `@unique ${pick(lists, a)}`,
  ({ lists }, a, b) => lists.length && `@stdin ${pick(lists, a)}${b % 2 ? " nul" : ""}`,
  ({ valued }, a, b) => valued.length && `@prompt ${pick(valued, a)}${pick(["", " secret", " always"], b)}`,
  ({ options }, a) => options.length && `@aka ${pick(options, a)} --also`,
  ({ options }, a) => options.length && `@deprecated ${pick(options, a)} Gone soon`,
  ({ all }, a) => all.length && `@private ${pick(all, a)}`,
  (_, a) =>
    pick(
      [
        "@any",
        "@any!",
        "@wraps git",
        "@confirm Sure?",
        "@validate `approves`",
        "@dep sh",
        "@dep absent,lost hint",
        "@use args",
        "@dep [absent,sh] shell hint",
      ],
      a,
    ),
  (_, a) =>
    pick(["@env ONE", "@env ONE!", "@env TWO=a", "@env TWO[a|b]", "@meta symbol @sym", "@meta symbol +sign"], a),
  (_, a) => pick(["@version 1.2", "@example Try $ a", "@footer The end", "@help Helps", "@meta extensible echo"], a),
];

const parameters = record({
  names: uniqueArray(oneOf(...NAMES), { maxLength: 4 }),
  shapes: array(fc.oneof(flag, option), { minLength: 4, maxLength: 4 }),
  positionals: array(positional, { maxLength: 2 }),
  rules: array(tuple(oneOf(...RULES), fc.nat(99), fc.nat(99)), { maxLength: 2 }),
}).map(({ names, shapes, positionals, rules }) => {
  const tags = [
    ...names.map((name, at) => [name.split(" ").at(-1), shapes[at](name)]),
    ...positionals.map((parts, at) => [["first", "second"][at], `@arg ${["first", "second"][at]}${parts.join("")}`]),
  ];
  const targets = (pattern) => tags.filter(([, tag]) => pattern.test(tag)).map(([name]) => name);
  const known = {
    all: targets(/./),
    valued: targets(/^@[oa]/),
    options: targets(/^@[fo]/),
    lists: targets(/^@[oa].*\w[*+]/),
  };
  return [...tags.map(([, tag]) => tag), ...rules.map(([rule, a, b]) => rule(known, a, b)).filter(Boolean)];
});

const METAS = [
  "combine-shorts",
  "inherit-flag-options",
  "lenient-options",
  "abbreviations",
  "init-vars",
  "config app.ini",
  "dotenv",
];
const RARE_METAS = ["strict", "chain", "chain", "dash-options", "help-first", "commands-first"];
const COMMANDS = [[], [], ["go"], ["go", "get"], ["go", "go::in", "get"], ["go", "go::in", "go::main", "-Z"]];
const commandTag = some(
  "@alias g",
  "@alias w*",
  "@meta default-subcommand",
  "@meta default-subcommand with-words",
  "@private",
  "@deprecated",
  "@group More",
);
/** `@sources` and `@meta parallel` are left out, since a built script differs there. */
const graphTag = some(
  "@depends get",
  "@depends get a, get",
  "@depends get {first}",
  "@depends go in, get {--bar}",
  "@finally get",
);

const comment = (tags) =>
  tags
    .filter(Boolean)
    .map((tag) => `# ${tag}\n`)
    .join("");
const definition = (name) => `${name}() { printf '<%s>' "$FUNCNAME" "$@"; }\n`;

/** The text above the parser line. Some of these scripts have a fault. */
export const scripts = record({
  metas: tuple(fc.subarray(METAS), some(...RARE_METAS)).map(([usual, rare]) => (rare ? [...usual, rare] : usual)),
  root: parameters,
  commands: oneOf(...COMMANDS),
  bodies: array(tuple(commandTag, parameters, graphTag), { minLength: 4, maxLength: 4 }),
  functions: fc.subarray(["main", "_argc_before", "_argc_after"]),
}).map(({ metas, root, commands, bodies, functions }) =>
  [
    comment([...metas.map((meta) => `@meta ${meta}`), ...root]),
    ...commands.map(
      (name, at) =>
        `\n${name.endsWith("main") ? "" : comment(["@cmd", bodies[at][0], ...bodies[at][1], bodies[at][2]])}${definition(name)}`,
    ),
    `\n${functions.map(definition).join("")}`,
    "fallback() { echo b; }\noffers() { printf '%s\\n' a b 1; }\napproves() { [[ ${1-} != b ]]; }\n",
  ].join(""),
);

export const AWKWARD_WORDS = ["--", "-", "=", "", "'", '"$x"', "*", "a\nb"];
const PLAIN_VALUES = ["a", "b", "1", "a", "b", "a,b", "k=a", "-1", "-2.5", "two words", "\udcff"];
const ODD_WORDS = [
  "help",
  "--help",
  "-V",
  "--b",
  "--ba",
  "ge",
  "wx",
  "@s",
  "+s",
  "-ab",
  "-ba",
  "-Dk=a",
  "-Z",
  "--yes",
  "--no-all",
  "-=",
  "--=a",
  "-1e3",
];

/** Mostly what the script declares, so that many lines are accepted. */
export function commandLines(text) {
  const declared = [...text.matchAll(/^# @(flag|option|aka) ([-+][\w-]*\w)(?: (--[\w-]*\w))?/gm)];
  const value = fc.oneof(
    { weight: 6, arbitrary: oneOf(...PLAIN_VALUES) },
    { weight: 1, arbitrary: oneOf(...AWKWARD_WORDS) },
  );
  const uses = declared.map(([, kind, ...names]) => {
    const name = oneOf(...names.filter(Boolean));
    if (kind === "flag") return tuple(name);
    return fc.oneof(
      tuple(name, value),
      tuple(name, value),
      tuple(name, value).map((pair) => [pair.join("=")]),
    );
  });
  const phrase = fc.oneof(
    { weight: 6, arbitrary: uses.length > 0 ? fc.oneof(...uses) : tuple(value) },
    { weight: 4, arbitrary: tuple(value) },
    { weight: 1, arbitrary: tuple(oneOf(...ODD_WORDS)) },
    { weight: text.includes("@meta chain") ? 4 : 0, arbitrary: oneOf(["get"], ["go"], [":::", "get"], [":::"]) },
  );
  const path = text.includes("go::in")
    ? oneOf(["go"], ["go", "in"], ["get"], [])
    : text.includes("go()")
      ? oneOf(["go"], ["go"], ["g"], [])
      : constant([]);
  const variable = fc.option(oneOf("a", "1", "0", "", "a,b", "it's"), { nil: undefined, freq: 2 });
  return record({
    words: tuple(maybe(phrase), path, array(phrase, { maxLength: 3 })).map((parts) => [
      ...parts[0],
      ...parts[1],
      ...parts[2].flat(),
    ]),
    env: fc.oneof(constant({}), record({ ONE: variable, TWO: variable })),
  });
}
