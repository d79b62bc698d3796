// A verb's words to its flags and operands, by its row in the table.
import { suggest } from "../text/suggest.js";
import type { Invocation } from "./host.js";
import { type Call, refuse } from "./verb.js";
import type { Verb } from "./verbs.js";

async function readFlags(verb: Verb, words: readonly string[]): Promise<Pick<Call, "flags" | "words">> {
  const { flags = [] } = verb;
  const switches = flags.filter(({ choices, value }) => !choices && !value).map(({ name }) => name);
  const isSwitch = (word?: string): boolean => switches.some((name) => word === `--${name}`);
  const { default: parseFlags } = await import("yargs-parser");
  // yargs-parser would take a file named true or false for the value of the flag before it.
  const spelled = words.map((word, at) =>
    /^(?:true|false)$/.test(word) && isSwitch(words[at - 1]) ? `\0${word}` : word,
  );
  const { _: operands, ...given } = parseFlags(spelled, {
    boolean: switches,
    string: flags.map(({ name }) => name).filter((name) => !switches.includes(name)),
    configuration: {
      "parse-positional-numbers": false,
      "camel-case-expansion": false,
      "dot-notation": false,
      "duplicate-arguments-array": false,
      "short-option-groups": false,
    },
  });
  for (const [name, value] of Object.entries(given)) {
    const flag = flags.find((each) => each.name === name);
    const typed = `${name.length > 1 ? "--" : "-"}${name}`;
    if (!flag)
      refuse(
        `--${verb.name} has no option '${typed}'`,
        suggest(
          typed,
          flags.map((each) => `--${each.name}`),
        ),
      );
    if (flag.choices && !flag.choices.includes(value)) refuse(`${typed} takes ${flag.choices.join(" or ")}`);
  }
  return { flags: given, words: operands.map((word) => String(word).replace("\0", "")) };
}

export async function readCall(verb: Verb, invocation: Invocation): Promise<Call> {
  const hasFlags = !verb.passesWords && invocation.words.some((word) => /^-./.test(word));
  const call = { ...invocation, flags: {}, ...(hasFlags ? await readFlags(verb, invocation.words) : {}) };
  const operands = verb.operands.split(" ").filter(Boolean);
  const usage = `usage: bashtag --${verb.name} ${verb.operands}`.trimEnd();
  const missing = operands.filter((operand) => !operand.startsWith("["))[call.words.length];
  if (missing) refuse(`missing ${missing.replace("...", "")}; ${usage}`);
  const surplus = verb.operands.includes("...") ? undefined : call.words[operands.length];
  if (surplus !== undefined) refuse(`unexpected argument '${surplus}'; ${usage}`);
  return call;
}
