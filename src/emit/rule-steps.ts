// The steps that a command's rules add.
import { firstLine } from "../render/terms.js";
import { rulesFor } from "../spec/lookup.js";
import { labelOf, labelWithEnv } from "../spec/parameter.js";
import type { Command, Parameter, Rule } from "../spec/spec.js";
import { type Message, message, say } from "../text/messages.js";
import { printable } from "../text/screen.js";
import { readItems, readyExport } from "./assignments.js";
import { unlessHidden } from "./hiding.js";
import { elements, join, name, quote, quoteAll, type Shell, sh } from "./shell.js";
import { integerCheck } from "./state.js";
import { orStop, type Step } from "./step.js";
import { candidateCheck, discreetly, isSet, listCandidates, validation } from "./value-checks.js";

export function failure(problem: Message): Shell {
  return sh`_bashtag_fail ${quote(say(problem))}`;
}

export function deprecationWarning(label: string, advice: string): Shell {
  return sh`_bashtag_warn ${quote(say(message("deprecated", { label })) + (advice ? `: ${advice}` : ""))}`;
}

function validationsOf(command: Command, target: Parameter): Shell[] {
  return rulesFor(command, target).flatMap((rule) =>
    rule.kind === "validate" ? [validation(target, rule.check)] : [],
  );
}

function promptCode(command: Command, target: Parameter, confirm: boolean): Shell {
  const variable = name(target.variable);
  const separator = target.separator ?? "";
  const store = target.isList
    ? sh`${variable}=(); _bashtag_add_items ${variable} ${quote(separator)} "$_bashtag_answer"`
    : join([sh`${variable}=$_bashtag_answer`, target.kind === "env" && sh`builtin export ${variable}`], "; ");
  const checks = join([candidateCheck(target), ...validationsOf(command, target)], " && ") || "builtin true";
  const traits = [confirm && "confirm", target.required && "required"].filter(Boolean).join();
  const about = printable(firstLine(target.description) || labelOf(target));
  const text = about.endsWith("?") ? `${about} ` : `${about.replace(/(?<!\.)[.:]$/, "")}: `;
  const ask = discreetly(target, sh`_bashtag_prompt ${quoteAll([text, traits, separator, store, checks])}`);
  return join([
    sh`if ! ${isSet(target)} && _bashtag_has_terminal; then`,
    target.kind === "env" && readyExport(command, target.variable),
    integerCheck(command),
    listCandidates(target),
    orStop(command, ask),
    sh`_bashtag_asked="\${_bashtag_asked-} ${variable} "`,
    sh`fi`,
  ]);
}

function stdinCode(command: Command, target: Parameter, nul: boolean): Shell {
  const check = candidateCheck(target);
  const read = sh`[[ -t 0 ]] || ${readItems(target, nul ? sh`''` : sh`$'\\n'`)}`;
  return join([
    orStop(command, read),
    check && join([integerCheck(command), listCandidates(target), orStop(command, check)]),
  ]);
}

/** The steps that give a value to a parameter that has none, or change it. Stdin comes before a prompt. */
export function fillSteps(command: Command, rules: readonly Rule[]): Step[] {
  const order = ["stdin", "prompt", "unique"];
  return rules
    .filter(({ kind }) => order.includes(kind))
    .sort((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind))
    .flatMap((rule): Step[] => {
      if (!("target" in rule)) return [];
      const { target } = rule;
      const phase = target.kind === "positional" ? "operands" : "fills";
      if (rule.kind === "unique") {
        return [{ phase, code: sh`_bashtag_unique ${name(target.variable)} ${elements(target.variable)}` }];
      }
      const when = { parameter: target, is: "absent" } as const;
      const code =
        rule.kind === "stdin"
          ? stdinCode(command, target, rule.nul)
          : promptCode(command, target, "confirm" in rule && rule.confirm);
      const demand = orStop(
        command,
        sh`${isSet(target)} || ${failure(message("missing", { labels: labelWithEnv(target) }))}`,
      );
      return [{ phase, when, code }, ...(target.required ? [{ phase: "checks", when, code: demand } as const] : [])];
    });
}

export function checkSteps(command: Command, rule: Rule): Step[] {
  if (!("target" in rule)) return [];
  const { target } = rule;
  const when = { parameter: target, is: "given" } as const;
  switch (rule.kind) {
    case "validate": {
      // An answer was checked when it was given, and a validator runs once.
      const wasAsked = rulesFor(command, target).some(({ kind }) => kind === "prompt");
      const guard = wasAsked && sh`[[ \${_bashtag_asked-} == *" ${name(target.variable)} "* ]] ||`;
      const check = unlessHidden(command, target, join([guard, validation(target, rule.check)], " "));
      return [{ phase: "checks", code: orStop(command, check) }];
    }
    case "needs":
      return rule.targets.map((needed) => {
        const fail = failure(message("needs", { label: labelOf(target), needed: labelWithEnv(needed) }));
        return { phase: "checks", when, code: orStop(command, sh`${isSet(needed)} || ${fail}`) };
      });
    case "deprecated":
      return [{ phase: "tools", when, code: deprecationWarning(labelOf(target), rule.text) }];
    default:
      return [];
  }
}
