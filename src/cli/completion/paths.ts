// The files and folders that an offer asks for.
import { expandHome } from "../../complete/line.js";
import { type Candidate, type Offer, withSuffix } from "../../complete/offer.js";
import { type PathKind, pathKindOf } from "../../complete/path-kind.js";
import type { Environment } from "../../match/outcome.js";
import { nameOf, namesIn, statusOf, within } from "../files.js";

async function fileTest({ foldersOnly, endings, glob }: PathKind): Promise<(path: string) => boolean> {
  if (glob === undefined) {
    return (path) => !foldersOnly && (endings.length === 0 || endings.some((end) => path.toLowerCase().endsWith(end)));
  }
  const { default: picomatch } = await import("picomatch");
  const matches = picomatch(glob, { dot: true });
  return (path) => matches(glob.includes("/") ? path.replace(/^\.\//, "") : nameOf(path));
}

/** Folders are always among them, as the way to the files. */
export async function pathsOf({ head, stem, controls }: Offer, environment: Environment): Promise<Candidate[]> {
  const kind = pathKindOf(controls.value);
  if (!kind) return [];
  const typed = controls.filter ?? stem;
  if (typed === "~" || nameOf(typed) === "..") return [{ value: `${typed}/`, noSpace: true }];
  const start = nameOf(typed);
  const typedFolder = typed.slice(0, typed.length - start.length);
  const folder = within(expandHome(controls.cd || ".", environment), expandHome(typedFolder, environment) || ".");
  const isWanted = await fileTest(kind);
  return namesIn(folder)
    .filter((name) => name.startsWith(start) && (start !== "" || !name.startsWith(".")))
    .flatMap((name) => {
      // Alone in its word, such a name would be read as an option.
      const value = (name.startsWith("-") && !head && !controls.prefix && !typed ? "./" : typedFolder) + name;
      if (statusOf(within(folder, name))?.isDirectory()) {
        return [{ value: `${value}/`, label: `${name}/`, noSpace: true }];
      }
      return isWanted(value) ? [withSuffix({ value, label: name }, controls.suffix)] : [];
    });
}
