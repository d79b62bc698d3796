// Compiles a script's scan and offers for one TAB, and has them cached for the next. No code means that it is no script.
import { wholeOffers } from "../../compile/completion/code.js";
import { decodeVerbatim, looksBinary } from "../../text/decode.js";
import { storeMatcher } from "../cache/store.js";
import { factsOf } from "../completion/facts.js";
import { asItRuns } from "../evaluate.js";
import { readContents } from "../files.js";
import { writeCode } from "../host.js";
import { examineScript } from "../load.js";
import type { Action } from "../verb.js";

export const action: Action = (call) => {
  const [path = "", typed = ""] = call.words;
  // A large program is not worth reading whole.
  if (looksBinary(decodeVerbatim(readContents(path, 1023).bytes))) return 1;
  const script = asItRuns(examineScript(path), call);
  const hasTags = script.sources.main.tokens.tokens.some(({ tag }) => tag !== "function");
  if (!hasTags && script.spec.parserLines.length === 0) return 1;
  // A fault in a tag does not hide the other tags, but such a script must not run from the cache.
  if (script.faults.length === 0 && call.launcher.get("entry")) storeMatcher(script, call);
  writeCode(wholeOffers(script.spec, factsOf(script), typed.split(" ").filter(Boolean)));
  return 0;
};
