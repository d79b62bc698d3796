// `@meta completions`: the option through which a script prints its own completion hook.
import type { Tag, TagOf } from "../tags/tag.js";
import type { CommandDraft, Workshop } from "./draft.js";
import { createParameter } from "./parameter.js";

const NAME = "--completions";
const SHELLS: readonly string[] = ["bash", "zsh", "fish"];

function declaresName(root: CommandDraft, tags: readonly Tag[]): boolean {
  const isOtherName = (tag: Tag): boolean => tag.tag === "aka" && tag.words.includes(NAME);
  return root.options.some(({ id }) => id === "completions") || tags.some(isOtherName);
}

export function addCompletionsOption(root: CommandDraft, tags: readonly Tag[], workshop: Workshop): void {
  const tag = tags.find((each): each is TagOf<"meta"> => each.tag === "meta" && each.key === "completions");
  if (!tag || declaresName(root, tags)) return;
  const syntax = {
    sign: "--",
    name: "completions",
    notations: ["SHELL"],
    choices: { kind: "values", values: SHELLS },
  } as const;
  const option = createParameter("option", syntax, "Print the completion hook", root, tag.position, workshop);
  root.options.push({ ...option, request: "completions" });
}
