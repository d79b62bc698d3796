// Names what an imported script does otherwise than rargs's on purpose, where the script can meet with it.
import { usesName, warnOfFreerWords } from "../compatibility.js";
import type { Warnings } from "../findings.js";
import { isSwitch } from "../outline.js";
import type { Program } from "./outlines.js";

/** All are cosmetic, since `--run` would otherwise repeat them on each start. */
export function warnOfDifferences({ root, commands, hasDefault }: Program, warnings: Warnings): void {
  const parameters = [root, ...commands].flatMap(({ scope }) => scope.parameters);
  warnOfFreerWords(parameters, warnings);
  const positional = parameters.find(({ kind }) => kind === "arg");
  if (positional)
    warnings.addCosmetic(positional.position, "rargs skipped an empty word; here it takes an @arg's place");
  const limited = parameters.find(({ choices }) => choices);
  if (limited)
    warnings.addCosmetic(limited.position, "rargs took any part of a choice; each use must now give a whole one");
  if (root.outline.others && !usesName(root.accepted, "-V"))
    warnings.addCosmetic(
      root.outline.position,
      "as the first word, -V now asks for the version, and @any does not get it",
    );
  const shared = root.scope.parameters.find(isSwitch);
  if (shared && commands.length > 0 && !root.definition && !hasDefault)
    warnings.addCosmetic(shared.position, "the root's options are now accepted before a command's name too");
  for (const { scope, accepted } of [root, ...commands]) {
    for (const { env, position } of scope.bindings) {
      if (accepted.some((each) => each.kind === "flag" && each.env === env))
        warnings.addCosmetic(position, `rargs took any value of ${env}; the script takes true, 1, false or 0`);
    }
  }
}
