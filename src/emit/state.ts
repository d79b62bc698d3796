// Code that keeps the script's own state, such as `declare -i argc_count`, from running a value or skipping a check.
import type { Command, Spec } from "../spec/spec.js";
import { message, say } from "../text/messages.js";
import { piecesOf } from "./pieces.js";
import { elements, join, name, quote, type Shell, sh } from "./shell.js";
import { orStop, type Step, stop } from "./step.js";

type Treatment = "-forget" | "-keep" | "-watch";

/** The piece is called only if one of them is declared, which is rare. The test does not fork. */
function treat(command: Command, treatment: Treatment, variables: readonly string[]): Shell | undefined {
  if (variables.length === 0) return undefined;
  const names = join(variables.map(name), " ");
  const find = sh`for _bashtag_name in ${names} ''; do ! builtin declare -p "$_bashtag_name" || builtin break; done &>/dev/null`;
  // In zsh, where plain assignments work too, the piece would not.
  const call = sh`[[ -z \${BASH_VERSION+$_bashtag_name} ]] || _bashtag_set_aside ${quote(treatment)} ${names}`;
  return sh`${find}; ${orStop(command, call)}`;
}

/** Runs once, before all the rest. An exported `argc_force` must not pass for `--force`, here or in a child. */
export function freshState(spec: Spec): Shell {
  const kept = spec.presetVariables.map((variable) => sh`$_bashtag_name == ${name(variable)} ||`);
  const test = join([...kept, sh`$(builtin declare -p "$_bashtag_name") != 'declare -x '*`], " ");
  const forget = sh`for _bashtag_name in \${BASH_VERSION+"\${!argc_@}"}; do [[ ${test} ]] || builtin unset "$_bashtag_name"; done`;
  // Another prefix may be in use for other things too.
  return join([sh`_bashtag_aside='' _bashtag_integers=()`, spec.prefix === "argc_" && forget]);
}

/** Comes before anything is stored in the variables of a script's parameters. */
export function setAside(spec: Spec, variables: readonly string[]): Shell {
  const isPreset = (variable: string): boolean => spec.presetVariables.includes(variable);
  const others = variables.filter((variable) => !isPreset(variable));
  return join([treat(spec.root, "-forget", others), treat(spec.root, "-keep", variables.filter(isPreset))]);
}

let claimText: Shell | undefined;

/** As text, which bash reads faster than a function. */
function claimInPlace(): Shell {
  claimText ??= sh`builtin eval ${quote(join(piecesOf().bodyOf("_bashtag_claim")))}`;
  return claimText;
}

/**
 * All the guard that a script needs whose own text gives no variable an attribute. Where no such variable has a value,
 * unsetting ours takes any attribute off.
 */
export function claim(variables: readonly string[], isFirst: boolean, slowly?: (call: Shell) => Shell): Shell {
  // In zsh, where plain assignments work too, this would be a bad substitution.
  const inherited = isFirst && sh`_bashtag_inherited=\${BASH_VERSION+\${!argc_*}}`;
  return join([
    join([sh`_bashtag_ours=(${join(variables.map(name), " ")})`, inherited], " "),
    sh`[[ -z $_bashtag_inherited ]] && builtin unset -v "\${_bashtag_ours[@]}" || ${slowly?.(sh`_bashtag_claim`) ?? claimInPlace()}`,
  ]);
}

/** Comes before anything is stored in variables whose exported values count, such as those of `@env`. */
export function setAsideExports(command: Command, variables: readonly string[]): Shell | undefined {
  return treat(command, "-keep", variables);
}

/** For variables that are not assigned as they stand. An integer among them must still get a plain one. */
export function watch(spec: Spec, command: Command, variables: readonly string[]): Shell | undefined {
  return spec.declaresAttributes ? treat(command, "-watch", variables) : undefined;
}

/** A new local has no attributes. In bash 3, `local` alone leaves it set and empty. */
export function makeLocal(command: Command, variables: readonly string[]): Shell {
  const names = join(variables.map(name), " ");
  return orStop(command, sh`builtin local ${names} && builtin unset ${names}`);
}

export function freshLocals(spec: Spec, command: Command, variables: readonly string[]): Shell {
  return join([
    sh`builtin local _bashtag_aside _bashtag_integers; _bashtag_aside='' _bashtag_integers=()`,
    watch(spec, command, variables),
    makeLocal(command, variables),
  ]);
}

/** Comes before the script's own code sees the values, which may do arithmetic on one that it declared an integer. */
export function integerCheck(command: Command): Shell {
  return orStop(command, sh`[[ -z \${_bashtag_integers-} ]] || _bashtag_check_integers`);
}

/** Bash 3 can do this only outside functions. It may run twice. */
export const RESTORE_ATTRIBUTES = sh`[[ -z $_bashtag_aside ]] || builtin eval "$_bashtag_aside"`;

/** Follows the last assignment of a value. */
export function putBack(command: Command): Step {
  return { phase: "operands", code: join([integerCheck(command), RESTORE_ATTRIBUTES]) };
}

/**
 * Closes a brace around the assignments and checks. After an error in an expansion or an assignment, bash drops the
 * command, `|| exit` and all, and goes on with the next.
 */
export function guardedEnd(command: Command): Shell {
  const complaint = quote(`error: ${say(message("checksCutShort", {}))}`);
  return sh`builtin true; }\ncase $? in 0) ;; *) builtin echo ${complaint} >&2; ${stop(command, 1)} ;; esac`;
}

/** Under an empty IFS, bash 3 joins the items of `elements`. This one splits no more than that, in all but odd text. */
const STAND_IN = sh`$'\\037'`;

export function fillIfs({ emptiesIfs }: Spec): Shell | false {
  return emptiesIfs && sh`[[ \${BASH_VERSION-} != 3.* || -n \${IFS-unset} ]] || IFS=${STAND_IN}`;
}

export function emptyIfsAgain({ emptiesIfs }: Spec): Shell | false {
  return emptiesIfs && sh`[[ \${IFS-} != ${STAND_IN} ]] || IFS=`;
}

/** Runs `program` with the items of these arrays. The form for bash 3 would fail under `set -u` in 4.2 and 4.3. */
export function callWithItems({ emptiesIfs }: Spec, program: Shell, arrays: readonly string[]): Shell {
  const call = join([program, ...arrays.map(elements)], " ");
  const inBash3 = join([program, ...arrays.map((array) => sh`"\${${name(array)}[@]#}"`)], " ");
  return emptiesIfs ? sh`case \${BASH_VERSION-} in 3.*) ${inBash3} ;; *) ${call} ;; esac` : call;
}
