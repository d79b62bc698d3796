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

/** `words` are those before the cursor's. When in doubt a command stays whole: a word may be an abbreviation. */
export function trimmedFor(words: readonly string[], text: string): string {
  const wanted = [...words, ...namesAfter(/@default[ \t]+(.*)/g, text)].filter(Boolean).map(plain);
  return text.replace(COMMAND, (whole, comments: string, keywordName?: string, bareName?: string) => {
    const name = keywordName ?? bareName;
    if (name === undefined || comments.includes("default-subcommand")) return whole;
    const names = [name.split("::").at(-1) ?? "", ...namesAfter(/@alias[ \t]+(.*)/g, comments)];
    // A name with a sign may start a cluster, and one with a star is a wildcard.
    const mayBeEntered = names.some(
      (each) => /^[-+]|\*/.test(each) || wanted.some((word) => plain(each).startsWith(word)),
    );
    return mayBeEntered ? whole : comments.replace(DETAIL, "") + whole.slice(comments.length);
  });
}
