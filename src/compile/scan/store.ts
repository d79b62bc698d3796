// Code that checks a value against its fixed choices and stores it, wherever it came from.
import { join, quote, type Shell, sh } from "../../emit/shell.js";
import { labelOf } from "../../spec/parameter.js";
import type { Command, Parameter } from "../../spec/spec.js";
import { message } from "../../text/messages.js";
import { dispatchFunction, type Named } from "../dispatch.js";
import { featuresOf } from "../features.js";
import { arm, type Code, definition, textOf } from "../lines.js";
import { placeOf } from "../marks.js";
import { functionOf, idOf } from "../numbering.js";
import { field, rejection, wordOf } from "../rejection.js";
import { parametersIn, type Target } from "../target.js";
import { isSpelledOut } from "./style.js";

const FIRST = sh`1`;

function choiceCheck(parameter: Parameter, value: Shell, label: string): Shell | undefined {
  const { choices, secret } = parameter;
  if (choices?.kind !== "values") return undefined;
  const { values } = choices;
  const refuseUnlessListed = (variable: Shell, otherwise: Shell): Shell =>
    sh`case $${variable} in ${join([...new Set(values)].map(quote), " | ")}) ;; *) ${otherwise} ;; esac`;
  const refusal = (variable: Shell): Shell =>
    rejection(secret ? message("invalidSecret", { label }) : message("invalid", { value: field(variable), label }), {
      note: message("possibleValues", { values: values.join(", ") }),
      near: secret ? undefined : [variable, values],
    });
  // For a prefixed option the choices may be keys or values.
  const key = sh`_bashtag_key`;
  return refuseUnlessListed(value, parameter.prefixed ? refuseUnlessListed(key, refusal(key)) : refusal(value));
}

function itemLines(target: Target, parameter: Parameter, value: Shell, label: string): Code {
  const { dialect } = target;
  const check = choiceCheck(parameter, value, label);
  if (parameter.kind === "env") return check;
  const place = placeOf(target, parameter);
  if (parameter.prefixed)
    return [check, dialect.push(place, sh`"$_bashtag_key"`), dialect.push(place, sh`"$${value}"`)];
  return [check, parameter.isList ? dialect.push(place, sh`"$${value}"`) : sh`${place}=$${value}`];
}

const itemFunction = ({ spec }: Target, parameter: Parameter): Shell => sh`_bashtag_item_${idOf(spec, parameter)}`;

/** `value` is a variable's name. `label` is what an error calls the parameter, and may have a `field`. */
export function receive(target: Target, parameter: Parameter, value: Shell, label = labelOf(parameter)): Code {
  const { separator } = parameter;
  if (!separator) return itemLines(target, parameter, value, label);
  return sh`_bashtag_split ${quote(separator)} "$${value}" ${itemFunction(target, parameter)} ${wordOf(label)}`;
}

/** What must come before a list's first value. */
export function emptying(target: Target, parameter: Parameter): Shell | false {
  return (parameter.isList || parameter.prefixed) && target.dialect.clear(placeOf(target, parameter));
}

/** Whether it, or a command whose options it accepts, has an option that takes a value. */
export function storesAny(command: Command): boolean {
  const { options, parent, inherits } = command;
  return options.some(({ kind }) => kind === "option") || (inherits && parent !== undefined && storesAny(parent));
}

/** Gives a word to the pending option. */
export function storing(target: Target, command: Command, word: Shell): Code {
  if (!isSpelledOut(target, command) || featuresOf(target).has("tracks")) return sh`_bashtag_take ${word}`;
  return sh`${functionOf(target.spec, "store", command)} ${word}; _bashtag_wants=''`;
}

/** Where bash reads every command on every call, so many plain options need no arm each. Only the name is evaluated. */
const LEAST_STORED_BY_NAME = 10;
const STORE_BY_NAME = sh`_bashtag_bare=\${_bashtag_wants#--} && builtin eval "argc_\${_bashtag_bare//-/_}=\\$1"`;

function isNamedAsItsVariable({ names: [name = ""], body }: Named): boolean {
  return /^--[\w-]+$/.test(name) && textOf(body) === `argc_${name.slice(2).replaceAll("-", "_")}=$1`;
}

/** The function that `_bashtag_take` calls, and one for each parameter whose values are split. */
export function storeFunctions(target: Target, command: Command): Code {
  const { spec } = target;
  const { parent } = command;
  const all = command.options
    .filter(({ kind }) => kind === "option")
    .map((option) => ({
      names: [option.name],
      body: [receive(target, option, FIRST), option.request === "completions" && sh`_bashtag_shell=$1`],
    }));
  const inherited = command.inherits && parent && storesAny(parent) && sh`${functionOf(spec, "store", parent)} "$1"`;
  const isByName = !inherited && target.isTerse && all.filter(isNamedAsItsVariable).length >= LEAST_STORED_BY_NAME;
  const own = isByName ? all.filter((each) => !isNamedAsItsVariable(each)) : all;
  const otherwise = isByName ? STORE_BY_NAME : inherited;
  const name = functionOf(spec, "store", command);
  return [
    parametersIn(command)
      .filter(({ separator }) => separator)
      .map((each) => definition(itemFunction(target, each), itemLines(target, each, FIRST, field(sh`2`)))),
    own.length > 0
      ? dispatchFunction(name, own, { subject: sh`$_bashtag_wants`, otherwise: otherwise && arm([sh`*`], otherwise) })
      : otherwise && definition(name, otherwise),
  ];
}
