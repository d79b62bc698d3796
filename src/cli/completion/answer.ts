// A command line to its offer: finds the script, asks the scanner, and follows the line into other programs.
import { complete, type Delegation } from "../../complete/complete.js";
import type { Line } from "../../complete/line.js";
import { type Offer, offerOf, pathsFor } from "../../complete/offer.js";
import { pathKindOf } from "../../complete/path-kind.js";
import { pathOf } from "../../spec/lookup.js";
import type { Command, Spec } from "../../spec/spec.js";
import { externalFinder, listExternals } from "../externals.js";
import { nameOf } from "../files.js";
import type { Invocation } from "../host.js";
import type { Script } from "../load.js";
import { locate, programsStartingWith, readScript } from "./locate.js";
import { specOf, verbNamed, verbNames } from "./verbs.js";

/** A script may hand its words to itself. */
const MOST_HANDOVERS = 16;

class Completion {
  private handovers = 0;

  constructor(
    private readonly word: string,
    private readonly lastArgument: string,
    private readonly invocation: Invocation,
  ) {}

  /** In each method, `words` start with the program's name and end before the cursor's word. */
  async ofCommand(words: readonly string[]): Promise<Offer> {
    const program = nameOf(words[0] ?? "");
    if (program === "bashtag" || program === "argc") return this.ofOurselves(words, program);
    const found = locate(words, this.invocation.environment);
    return found ? this.ofScript(found.script, found.words) : pathsFor(this.word);
  }

  async ofFile(path: string, words: readonly string[]): Promise<Offer> {
    const script = readScript(path, words, this.invocation.environment);
    return script ? this.ofScript(script, words) : pathsFor(this.word);
  }

  private async ofScript(script: Script, words: readonly string[]): Promise<Offer> {
    const offer = await this.ofSpec(script.spec, words);
    if (offer.choosers.length === 0) return offer;
    const { withChoices } = await import("./chooser.js");
    const chosen = await withChoices(offer, script, [...words, this.word], this.lastArgument, this.invocation);
    return { ...chosen, choosers: [] };
  }

  private async ofSpec(spec: Spec, words: readonly string[]): Promise<Offer> {
    const { environment } = this.invocation;
    const plugins = (command: Command): string[] =>
      command.extensible && !command.extensible.program
        ? programsStartingWith(`${pathOf(command).join("-")}-`, environment)
        : [];
    const result = complete(spec, words.slice(1), this.word, {
      showsPrivate: environment.get("BASHTAG_SHOW_PRIVATE") === "1",
      findExternal: externalFinder(spec),
      programsOf: (command) => [
        ...(command.hasExternals ? listExternals(spec) : []),
        ...plugins(command).map((name) => ({ name })),
      ],
    });
    return "handover" in result ? this.ofOtherProgram(result) : result;
  }

  private async ofOtherProgram({ handover, command, words }: Delegation): Promise<Offer> {
    if (++this.handovers > MOST_HANDOVERS) return offerOf(this.word);
    if (handover.kind === "external") return this.ofFile(handover.path, [nameOf(handover.path), ...words]);
    const program = command.extensible?.program?.split(/[ \t]+/);
    const start = program ? [...program, handover.word] : [[...pathOf(command), handover.word].join("-")];
    return this.ofCommand([...start, ...words]);
  }

  private async ofOurselves(words: readonly string[], program: string): Promise<Offer> {
    const [, first, script] = words;
    const verb = verbNamed(first, program);
    if (verb && script !== undefined && (verb.name === "run" || verb.name === "eval")) {
      return this.ofFile(script, words.slice(2));
    }
    if (verb) return this.ofSpec(specOf(verb), words.slice(1));
    const taskFile = this.invocation.launcher.get("task_file");
    const tasks = taskFile ? await this.ofFile(taskFile, words) : offerOf(this.word);
    if (first !== undefined || tasks.head || (taskFile && !this.word.startsWith("-"))) return tasks;
    return { ...tasks, candidates: [...verbNames(this.word, program), ...tasks.candidates] };
  }
}

/** `script` is a path, or is empty or `-` to have it looked up. `lastArgument` becomes ARGC_LAST_ARG. */
export async function answer(script: string, line: Line, lastArgument: string, invocation: Invocation): Promise<Offer> {
  const { words, last } = line;
  if (line.redirects || words.length === 0) return pathsFor(last.value);
  const completion = new Completion(last.value, lastArgument, invocation);
  const offer = await (script === "" || script === "-"
    ? completion.ofCommand(words)
    : completion.ofFile(script, words));
  const { candidates, controls, stem } = offer;
  // Whoever starts to type a path wants paths, whatever the notation says.
  const wantsPaths = candidates.length === 0 && !pathKindOf(controls.value) && /^(?:\.\.?|~)\//.test(stem);
  return wantsPaths ? { ...offer, controls: { ...controls, value: "path" } } : offer;
}
