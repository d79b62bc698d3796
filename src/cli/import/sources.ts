// Reads other tools' sources, and reports what an importer has to say about them.
import type { Warning } from "../../import/findings.js";
import { callsParser, isRargs, mayBeRargs } from "../../import/rargs/recognize.js";
import type { RargsOptions } from "../../import/rargs/runtime.js";
import type { Environment } from "../../match/outcome.js";
import type { SourceFile } from "../../spec/sources.js";
import { LIMITS } from "../../spec/spec.js";
import { placeOf, ScriptError } from "../../tags/fault.js";
import type { Tokens } from "../../tags/tag.js";
import { tokenize } from "../../tags/tokenize.js";
import { cleanText, decodeVerbatim, looksBinary } from "../../text/decode.js";
import { message } from "../../text/messages.js";
import { printable } from "../../text/screen.js";
import { about, folderOf, readContents, readUpTo, statusOf, within } from "../files.js";
import { styleOf, write } from "../host.js";
import { STDIN } from "../load.js";

export function readSource(path: string): SourceFile {
  const file = path === STDIN ? "stdin" : path;
  const bytes = path === STDIN ? about(file, () => readUpTo(0, LIMITS.bytes)) : readContents(path, LIMITS.bytes).bytes;
  if (bytes.length > LIMITS.bytes) throw new ScriptError({ message: message("tooLarge", { file }) });
  const text = decodeVerbatim(bytes);
  if (looksBinary(text)) throw new ScriptError({ message: message("binaryScript", { file }) });
  return { file, realPath: path, text };
}

export function tokensOf({ text, file }: SourceFile): Tokens {
  return tokenize(cleanText(text), file);
}

export function isRargsSource(source: SourceFile): boolean {
  return mayBeRargs(source.text) && isRargs(source.text, tokensOf(source));
}

/** Whether it can only work as a rargs script, though it may use none of rargs's variables. */
export function hasTagsAlone(source: SourceFile): boolean {
  return (
    /^#+[ \t]*@[\w@]/m.test(source.text) && !callsParser(tokensOf(source)) && !source.text.includes("_bashtag_parse")
  );
}

export function rargsOptions({ file, realPath }: SourceFile, isRunning: boolean): RargsOptions {
  const isRargsScript = (relative: string): boolean => {
    const path = within(folderOf(file), relative);
    if (!statusOf(path)?.isFile()) return false;
    try {
      return hasTagsAlone(readSource(path === STDIN ? `./${path}` : path));
    } catch (error) {
      // It may be a compiled program.
      if (error instanceof ScriptError) return false;
      throw error;
    }
  };
  return { isRargsScript, isRunning, isPiped: realPath === STDIN };
}

export function report(warnings: readonly Warning[], environment: Environment): void {
  for (const { position, text } of warnings) {
    const label = styleOf(2, environment).warning("warning:");
    write(2, `${printable(placeOf(position))}:${position.column}: ${label} ${printable(text)}\n`);
  }
}
