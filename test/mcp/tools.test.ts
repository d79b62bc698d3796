import { expect, test } from "vitest";
import { listingOf } from "../../src/mcp/schema.js";
import { toolsOf } from "../../src/mcp/tools.js";
import { parse } from "../../src/plan/analyze.js";

const command = (name, ...tags) => ["@cmd", ...tags, name];

function list(tags, { hasConsent = false, env = {}, ini = "" } = {}) {
  const text = tags.map((tag) => (tag.startsWith("@") ? `# ${tag}` : `${tag}() { :; }`)).join("\n");
  return toolsOf(parse(text, "my.prog.sh"), hasConsent).map((tool) =>
    listingOf(tool, { environment: new Map(Object.entries(env)), readConfig: () => ini }),
  );
}

const names = (tags, options?) => list(tags, options).map(({ name }) => name);
const properties = (tags, options?) => list(tags, options)[0].inputSchema.properties;

test("each command that can run is a tool, named by its path", () => {
  const tags = [...command("db"), ...command("db::migrate"), ...command("a.b"), ...command("x".repeat(70))];
  expect(names(tags)).toEqual(["db_migrate", "a_b", "x".repeat(64)]);
  expect(names([...tags, "main", "db::main"]).slice(0, 2)).toEqual(["my_prog", "db"]);
  expect(names(["@arg x"])).toEqual(["my_prog"]);
  expect(names(["@default go", ...command("go"), "main"])).toEqual(["go"]);
});

test("the schema comes from the tags", () => {
  const tags = [
    "@describe Ship it",
    "@flag -v --verbose* Say more",
    "@flag --cache=true",
    "@option --env[=dev|prod]",
    "@option --keep-days=7",
    "@option --rate",
    "@option --skip*,=a,b",
    "@option --pair <FROM> <TO>",
    "@option -D-*",
    "@option --into=~/out",
    "@arg files+ What to ship",
    "@validate --keep-days int 1..365",
    "@validate --rate number ..0.5",
    "@validate files nonempty",
    "@conflicts --rate --keep-days",
  ];
  const text = { type: "string" };
  expect(list(tags)).toEqual([
    {
      name: "my_prog",
      description: "Ship it",
      inputSchema: {
        type: "object",
        additionalProperties: false,
        required: ["files"],
        properties: {
          files: {
            type: "array",
            items: { ...text, minLength: 1 },
            minItems: 1,
            description: "What to ship [a non-empty value]",
          },
          verbose: { type: "integer", minimum: 0, maximum: 100, description: "Say more" },
          cache: { type: "boolean", default: true },
          env: { ...text, enum: ["dev", "prod"], default: "dev" },
          keep_days: {
            type: "integer",
            minimum: 1,
            maximum: 365,
            default: 7,
            description: "[an integer in 1..365] [conflicts with: rate]",
          },
          rate: { type: "number", maximum: 0.5, description: "[a number in ..0.5] [conflicts with: keep_days]" },
          skip: { type: "array", items: text, default: ["a", "b"] },
          pair: { type: "array", items: text, minItems: 2, maxItems: 2, description: "[values: FROM TO]" },
          D: { type: "object", additionalProperties: text },
          into: { ...text, description: "[default: ~/out]" },
        },
      },
    },
  ]);
});

test("a parameter that the environment or a config file supplies is not required", () => {
  const required = (options) => list(["@meta config my.ini", "@option --host! $HOST"], options)[0].inputSchema.required;
  expect([{}, { env: { HOST: "h" } }, { ini: "host = h" }].map(required)).toEqual([["host"], [], []]);
});

test("a parent's options are arguments too, unless the command has its own of that name", () => {
  const tags = ["@flag --loud", "@option --x Outer", "@option --y! Outer", ...command("go", "@option --x", "@arg y")];
  expect(Object.keys(properties(tags))).toEqual(["y", "x", "loud", "y_2"]);
  expect(properties(tags).x).toEqual({ type: "string" });
});

test("nothing private, no @env and no secret is shown", () => {
  const tags = [
    "@meta completions",
    "@env HIDDEN_ENV=hidden",
    ...command(
      "go",
      "@option --shown",
      "@flag --hidden",
      "@option --hidden-key=hidden",
      "@flag --help",
      "@private --hidden",
      "@prompt --hidden-key secret",
      "@needs --shown --hidden --hidden-key HIDDEN_ENV",
    ),
    ...command("hidden", "@private"),
    ...command("hidden::below"),
  ];
  expect(JSON.stringify(list(tags))).not.toMatch(/hidden/i);
  expect(properties(tags)).toEqual({ shown: { type: "string" } });
});

test("a command that would ask is a tool only with consent, and --yes is never an argument", () => {
  const tags = [
    ...command("wipe", "@confirm"),
    ...command("wipe::all"),
    ...command("reset", "@depends wipe all"),
    ...command("far", "@depends reset"),
    ...command("tidy", "@finally wipe all"),
    ...command("relay", "@flag -y --yes", "@depends wipe all {--yes}"),
    ...command("answered", "@depends wipe all --yes"),
  ];
  expect(names(tags)).toEqual(["answered"]);
  expect(names(tags, { hasConsent: true })).toEqual(["wipe_all", "reset", "far", "tidy", "relay", "answered"]);
  expect(JSON.stringify(list(tags, { hasConsent: true }))).not.toContain("yes");
});

test("@meta read-only is a hint on that command alone", () => {
  const tags = [...command("db", "@meta read-only"), ...command("db::drop"), "db::main"];
  expect(list(tags).map(({ annotations }) => annotations)).toEqual([{ readOnlyHint: true }, undefined]);
});
