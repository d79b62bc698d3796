// What a hook calls on TAB. Its output lands in a prompt, so whatever goes wrong only means no candidates.
import { type Asker, genericLines, linesFor } from "../../complete/formats.js";
import { type Line, readLine } from "../../complete/line.js";
import { SHELLS, type ShellName } from "../../complete/shells.js";
import { readWords } from "../../complete/words.js";
import type { Environment } from "../../match/outcome.js";
import { answer } from "../completion/answer.js";
import { pathsOf } from "../completion/paths.js";
import { write } from "../host.js";
import { type Action, type Call, refuse } from "../verb.js";

/** In place of SCRIPT: the words are the line up to the cursor and, from bash, the part to replace and COMP_TYPE. */
const LINE = "--line";

function readTyped(shell: ShellName, words: readonly string[], environment: Environment): [Line, Partial<Asker>] {
  // tcsh puts the line in the environment.
  const [text = environment.get("COMMAND_LINE") ?? "", replaced, type = ""] = words;
  const line = readLine(text, shell === "fish", environment);
  if (shell === "fish") return [line, { unexpanded: readLine(text, true, new Map()).last.value }];
  if (shell !== "bash") return [line, {}];
  const start = replaced !== undefined && text.endsWith(replaced) ? text.slice(0, text.length - replaced.length) : "";
  return [line, { readline: { kept: readLine(start, false, environment).last, type } }];
}

async function linesOf(shell: ShellName, call: Call): Promise<string[]> {
  const { environment } = call;
  const [, script = "", ...words] = call.words;
  const passedLine = script === LINE;
  const [line, details] = passedLine ? readTyped(shell, words, environment) : [readWords(words, shell, environment)];
  const word = line.last;
  const offer = await answer(passedLine ? "" : script, line, passedLine ? word.value : word.raw, call);
  const asker = { word, environment, passedLine, ...details };
  if (shell === "generic") return genericLines(offer, asker);
  const candidates = [...offer.candidates, ...(await pathsOf(offer, environment))];
  return linesFor(shell, { ...offer, candidates }, asker);
}

export const action: Action = async (call) => {
  const names = [...SHELLS, "generic"] as const;
  const shell = names.find((name) => name === call.words[0]);
  if (!shell) refuse(`unknown shell '${call.words[0]}'; it is one of ${names.join(", ")}`);
  const lines = await linesOf(shell, call).catch(() => []);
  write(1, lines.map((line) => `${line}\n`).join(""));
  return 0;
};
