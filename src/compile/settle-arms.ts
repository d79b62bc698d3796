// The arms of a command's function that follow the scan. They print the same steps as emit/emit.ts.
import {
  extensionCall,
  externalCall,
  finalSteps,
  loading,
  opening,
  pieceContext,
  placeContext,
} from "../emit/frame.js";
import { join, name, quote, quoteAll, type Shell, sh, verbatim } from "../emit/shell.js";
import type { Step } from "../emit/step.js";
import { commandSteps, parameterSteps, parametersOf, phaseOf } from "../emit/steps.js";
import { chainOf, hasCommands, rulesInForce } from "../spec/lookup.js";
import { labelOf, labelWithEnv } from "../spec/parameter.js";
import type { Command, Parameter } from "../spec/spec.js";
import { message, say } from "../text/messages.js";
import { arm, filled, hole, select, type Target, traitsOf } from "./target.js";

/** Gives the line that makes the matcher print the pieces that `code` calls; nothing if it calls none. */
export type PieceLoader = (code: string) => Shell | undefined;

export interface Settling {
  readonly arms: readonly Shell[];
  /** The printed code that the command adds on the way to another. */
  readonly onTheWay: string;
}

function stepLine({ numbering }: Target, { phase, code, when }: Step): Shell {
  const put = sh`_bashtag_put ${verbatim(phase)} ${filled(code)}`;
  if (!when) return put;
  const id = numbering.id(when.parameter);
  if (when.is === "absent") return sh`_bashtag_has ${id} || ${put}`;
  return when.parameter.kind === "flag" ? sh`_bashtag_is_on ${id} && ${put}` : sh`_bashtag_has ${id} && ${put}`;
}

/** Each line costs the matcher a copy of its phase's code so far, so steps that are always printed share one. */
function stepLines(target: Target, steps: readonly Step[]): Shell[] {
  const runs: [Step, ...Step[]][] = [];
  for (const step of steps) {
    const run = runs.at(-1);
    if (run && !step.when && !run[0].when && run[0].phase === step.phase) run.push(step);
    else runs.push([step]);
  }
  return runs.map((run) => stepLine(target, { ...run[0], code: join(run.map(({ code }) => code)) }));
}

function dealLine(target: Target, positional: Parameter): Shell {
  const { positionals } = positional.owner;
  const lists = positionals.filter(({ isList }) => isList);
  const traits = [...traitsOf(positional), ...(lists.length === 2 && lists[0] === positional ? ["divided"] : [])];
  const after = positionals.length - positionals.indexOf(positional) - 1;
  return sh`${select(target, positional, traits)}; _bashtag_deal ${after} "$@"; builtin shift "$_bashtag_taken"`;
}

function parameterLines(target: Target, parameter: Parameter): Shell[] {
  const { kind, env, owner } = parameter;
  const id = target.numbering.id(parameter);
  const label = labelWithEnv(parameter);
  const selection = select(target, parameter, kind === "flag" ? ["flag"] : traitsOf(parameter), label);
  const bind = env && join([sh`_bashtag_bind ${name(env)}`, kind !== "env" && verbatim(phaseOf(parameter))], " ");
  const lines = [
    kind === "positional" && dealLine(target, parameter),
    bind && sh`_bashtag_has ${id} || { ${selection}; ${bind}; }`,
    parameter.required && sh`_bashtag_demand ${id} ${quote(label)}`,
    ...parameterSteps(target.spec, parameter).map((step) => stepLine(target, step)),
  ].filter((line): line is Shell => Boolean(line));
  if (kind !== "env" || !hasCommands(owner)) return lines;
  return [sh`if ! _bashtag_is_replaced ${id}; then`, ...lines.map((line) => sh`  ${line}`), sh`fi`];
}

function relationLines({ numbering }: Target, command: Command, runs: boolean): Shell[] {
  return rulesInForce(command, runs).flatMap((rule) => {
    if (rule.kind !== "conflicts" && rule.kind !== "one-of") return [];
    const none = rule.kind === "one-of" ? say(message("noneOf", { labels: rule.targets.map(labelOf).join(", ") })) : "";
    return [
      sh`_bashtag_relate ${quoteAll([none, ...rule.targets.flatMap((each) => [numbering.id(each), labelOf(each)])])}`,
    ];
  });
}

function levelLines(target: Target, command: Command, runs: boolean): Shell[] {
  const hasTyped = command.options.length + command.symbols.length > 0;
  return [
    ...(hasTyped ? [sh`_bashtag_in_values=$_bashtag_in_values$_bashtag_typed_${target.numbering.of(command)}`] : []),
    ...parametersOf(command, runs).flatMap((parameter) => parameterLines(target, parameter)),
    ...relationLines(target, command, runs),
    ...stepLines(target, commandSteps(target.spec, command, runs)),
  ];
}

/** Sets the code before and after `argc__args`. `printed` is all else that may be printed for this command. */
function frameLines(
  target: Target,
  command: Command,
  passed: Shell,
  printed: string,
  loadPieces: PieceLoader,
): Shell[] {
  const { spec, isBuilt } = target;
  const loads = isBuilt ? sh`` : loading(spec, command);
  const pieces = loadPieces(printed + loads);
  const context =
    pieces && join([pieceContext(command), placeContext(hole("_bashtag_place"), hole("_bashtag_dashes"))], " ");
  const start = join([sh`${name(spec.prefix)}_positionals=(${passed} )`, loads, context]);
  return [
    sh`_bashtag_opening=${filled(opening(spec, command))} _bashtag_code=${filled(sh`${start}\n`)}`,
    ...(pieces && !isBuilt ? [pieces] : []),
  ];
}

function finishLines(target: Target, command: Command): Shell[] {
  const { spec } = target;
  const { others, positionals } = command;
  const collected = stepLine(target, {
    phase: "values",
    code: sh`${name(spec.prefix)}other_args=(${hole("_bashtag_other_words")} )`,
  });
  const surplus = verbatim(`"${say(message("surplus", { word: "$1" }))}"`);
  return [
    positionals.length > 0 && sh`builtin shift`,
    ...levelLines(target, command, true),
    positionals.length > 0 && sh`[ "$#" = 0 ] || _bashtag_reject ${surplus}`,
    others?.required && sh`[ -n "$_bashtag_other_words" ] || _bashtag_demand others ${quote(labelOf(others))}`,
    others
      ? collected
      : chainOf(command).some((level) => level.others) && sh`[ -z "$_bashtag_other_words" ] || ${collected}`,
    ...finalSteps(spec, command).map((step) => stepLine(target, step)),
  ].filter((line): line is Shell => Boolean(line));
}

/** `above` is the printed code of the commands on the way to this one. */
export function settleArms(target: Target, command: Command, above: string, loadPieces: PieceLoader): Settling {
  const { spec } = target;
  // The code for a prefixed option stands among the scan's arms.
  const inherited = command.options.some(({ prefixed }) => prefixed) ? `${above} _bashtag_map ` : above;
  const leadsOn = hasCommands(command) || command.extensible !== undefined;
  const settle = leadsOn ? levelLines(target, command, false) : [];
  const onTheWay = inherited + [...new Set(settle.join("\n").match(/_bashtag_\w+ ?/g))].join(" ");
  const arms = leadsOn ? [arm([sh`settle`], ...settle)] : [];
  const addEnding = (selector: Shell, lines: readonly Shell[], passed: Shell, before: string): void => {
    const frame = frameLines(target, command, passed, `${before} ${lines.join("\n")}`, loadPieces);
    arms.push(arm([selector], ...frame, ...lines));
  };
  const [program, words] = [hole("_bashtag_target"), hole("_bashtag_other_words")];
  const handOver = (code: Shell): Shell[] => [stepLine(target, { phase: "call", code })];
  if (command.hasExternals) {
    addEnding(sh`external`, handOver(externalCall(spec, program, hole("_bashtag_text"), words)), sh``, onTheWay);
  }
  if (command.extensible) addEnding(sh`extension`, handOver(extensionCall(command, program, words)), sh``, onTheWay);
  if (command.run !== undefined || !hasCommands(command)) {
    const passed = command.positionals.length === 0 ? hole("_bashtag_words") : sh``;
    addEnding(sh`finish`, finishLines(target, command), passed, inherited);
  }
  return { arms, onTheWay };
}
