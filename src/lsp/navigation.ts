// Definition and references.
import { isParameter, type Mention, mentionsAt, mentionsOf } from "./mentions.js";
import { lineAt, type Place, type Script } from "./script.js";

/** Every mention of what stands at the place, each range once. */
function related(script: Script, place: Place, keeps: (mention: Mention) => boolean): Mention[] {
  const meanings = new Set(
    mentionsAt(script, place, lineAt(script, place)?.source ?? "").map(({ meaning }) => meaning),
  );
  const found = mentionsOf(script).filter((mention) => meanings.has(mention.meaning) && keeps(mention));
  return [...new Map(found.map((each) => [`${each.line}:${each.character}:${each.path}`, each])).values()];
}

export function definitionsAt(script: Script, place: Place): Mention[] {
  return related(script, place, ({ declares }) => declares === true);
}

export function referencesAt(script: Script, place: Place, withDeclarations: boolean): Mention[] {
  const declared = new Set(definitionsAt(script, place).map(({ path, line }) => `${line}:${path}`));
  // An option's short name stands beside its long one, and is no use of it.
  const isUse = ({ meaning, path, line }: Mention): boolean =>
    !isParameter(meaning) || !declared.has(`${line}:${path}`);
  return related(script, place, (mention) => (mention.declares ? withDeclarations : isUse(mention)));
}
