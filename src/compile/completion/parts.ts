// The completer's fixed files, less their comments. The build puts them in dist/completion, and a built script holds them.
import { quote, type Shell, sh, verbatim } from "../../emit/shell.js";
import { END, FIELD } from "./rows.js";
import built from "./sh/built.sh";
import choices from "./sh/choices.sh";
import color from "./sh/color.sh";
import distinct from "./sh/distinct.sh";
import forBash from "./sh/for-bash.sh";
import forFish from "./sh/for-fish.sh";
import forGeneric from "./sh/for-generic.sh";
import forOthers from "./sh/for-others.sh";
import forZsh from "./sh/for-zsh.sh";
import handover from "./sh/handover.sh";
import line from "./sh/line.sh";
import locate from "./sh/locate.sh";
import main from "./sh/main.sh";
import offer from "./sh/offer.sh";
import ourselves from "./sh/ourselves.sh";
import pathKind from "./sh/path-kind.sh";
import paths from "./sh/paths.sh";
import positionals from "./sh/positionals.sh";
import screen from "./sh/screen.sh";
import signed from "./sh/signed.sh";
import text from "./sh/text.sh";
import words from "./sh/words.sh";

const FOR_HOOKS = { "for-bash": forBash, "for-zsh": forZsh, "for-fish": forFish, "path-kind": pathKind };
const COMMON = {
  ...FOR_HOOKS,
  main,
  line,
  offer,
  positionals,
  signed,
  handover,
  choices,
  distinct,
  paths,
  screen,
  text,
};
const OF_LAUNCHER = { "for-generic": forGeneric, "for-others": forOthers, color, words, locate, ourselves };

/** POSIX sh has no way to spell these. */
const CHARACTERS = { field: FIELD, end: END, nul: "\x02", tab: "\t", newline: "\n", return: "\r" };

function stripped(source: string): Shell {
  const lines = source.split("\n").map((each) => each.trimStart());
  return verbatim(lines.filter((each) => each && !each.startsWith("#")).join("\n"));
}

export function completerParts(home: "launcher" | "built"): Map<string, Shell> {
  const sources = { ...COMMON, ...(home === "built" ? { built } : OF_LAUNCHER) };
  const parts = new Map(Object.entries(sources).map(([name, source]) => [name, stripped(source)]));
  const characters = Object.entries(CHARACTERS).map(([name, character]) => `tab_${name}=${quote(character)}`);
  return parts.set("main", sh`${verbatim(characters.join(" "))}\n${stripped(main)}`);
}
