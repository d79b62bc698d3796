// Reading every tag of a large script takes several times as long as starting Node. One TAB needs the parameters of
// only the commands that its line may enter, so those of the others are cut from the text beforehand.

/** A command's comments, and the function right below them. */
const COMMAND = /^(#+[ \t]*@cmd\b.*\n(?:#.*\n|\n)*)(?:function[ \t]+([\w:.@-]+)(?=[ \t({]|$)|([\w:.@-]+)[ \t]*\()?/gm;
/** A parameter's tag, and the lines that continue it. A rule that loses its target becomes a fault, which is ignored. */
const DETAIL = /^#+[ \t]*@(?:flag|option|arg|env)[ \t].*\n(?:#(?!#*[ \t]*@).*\n)*/gm;

const plain = (name: string): string => name.replace(/(?<=[^-_])[-_]+/g, "");

function namesAfter(tag: RegExp, text: string): string[] {
  return [...text.matchAll(tag)].flatMap(([, names = ""]) => names.split(/[\s,]+/));
}

/** When in doubt it may: a word can be an abbreviation, a signed name can start a cluster, and a star is a wildcard. */
function mayBeEntered(name: string, comments: string, wanted: readonly string[]): boolean {
  const names = [name.split("::").at(-1) ?? "", ...namesAfter(/@alias[ \t]+(.*)/g, comments)];
  const isNamed = (each: string): boolean =>
    /^[-+]|\*/.test(each) || wanted.some((word) => plain(each).startsWith(word));
  return comments.includes("default-subcommand") || names.some(isNamed);
}

/** `words` are those between the program's name and the cursor's word. */
export function trimmedFor(words: readonly string[], text: string): string {
  const [first = ""] = words;
  const wanted = [...words, ...namesAfter(/@default[ \t]+(.*)/g, text)].filter(Boolean).map(plain);
  const names = [...text.matchAll(COMMAND)].map(([, , keywordName, name = keywordName]) => name);
  // A first word that is a command's own name settles that the other commands are not even listed.
  const isSettled = names.includes(first) && !/::|_$/.test(first);
  let index = 0;
  return text.replace(COMMAND, (whole, comments: string) => {
    const name = names[index++];
    if (name === undefined) return whole;
    const rest = whole.slice(comments.length);
    if (isSettled && !name.startsWith(first) && !comments.includes("@include")) return rest;
    return mayBeEntered(name, comments, wanted) ? whole : comments.replace(DETAIL, "") + rest;
  });
}
