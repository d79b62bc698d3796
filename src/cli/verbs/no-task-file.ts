import { suggest } from "../../text/suggest.js";
import { statusOf } from "../files.js";
import { callingOf, refuseForLackOfTasks } from "../tasks.js";
import { type Action, refuse } from "../verb.js";
import { spellingOf, VERBS } from "../verbs.js";
import { action as help } from "./help.js";
import { action as version } from "./version.js";

export const action: Action = (call) => {
  const [first = ""] = call.words;
  // With no task file to claim them, these can only be meant for us.
  if (first === "-h" || first === "--help" || first === "help") return help(call);
  if (first === "-V" || first === "--version") return version(call);
  const { program, lead } = callingOf(call);
  const spellings = VERBS.map((verb) => spellingOf(verb, program));
  const meant = suggest(lead + first.replace(/^-+/, ""), spellings);
  if (first.startsWith("-")) refuse(`unknown verb '${first}', and there is no task file here to take it`, meant);
  if (/\/|\.sh$/.test(first) && statusOf(first)?.isFile()) {
    refuse(`${first} is a file, not a task; to start it as a script, use '${program} ${lead}run'`);
  }
  refuseForLackOfTasks(call, spellings.includes(lead + first) ? lead + first : undefined);
};
