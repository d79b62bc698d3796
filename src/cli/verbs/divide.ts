// Takes the runner's flags out of a command line, and tells bin/lib/divide.sh how to go on.
import { join, name, quote, quoteAll, type Shell, sh } from "../../emit/shell.js";
import { renderUsageError } from "../../render/errors.js";
import { renderPage } from "../../render/help.js";
import { pageOf, renderVersion } from "../../render/page.js";
import type { Style } from "../../render/style.js";
import type { Spec } from "../../spec/spec.js";
import { loadToRun } from "../evaluate.js";
import { styleOf, writeCode } from "../host.js";
import { pageOptions } from "../pages.js";
import { chooseTask } from "../runner/choose.js";
import { type Division, divide } from "../runner/divide.js";
import { ALWAYS_RUNS, renderForecasts } from "../runner/dry-run.js";
import { examineIfScript } from "../runner/examine.js";
import { globalTaskFile } from "../runner/global-file.js";
import { SETTINGS_VARIABLE, spellSettings } from "../runner/settings.js";
import { type TaskCall, taskCallOf } from "../runner/task-call.js";
import { callingOf, nearestTaskFile } from "../tasks.js";
import { type Action, type Call, refuse } from "../verb.js";

function goOn(verb: string, words: readonly string[], settings = ""): Shell {
  return join([
    settings !== "" && sh`export ${name(SETTINGS_VARIABLE)}=${quote(settings)}`,
    sh`_bashtag_verb=${quote(verb)}`,
    sh`set -- ${quoteAll(words)}`,
  ]);
}

/** Only a scheduler would know not to run the tasks, so without one the script is not started at all. */
function dryAnswer({ plan, isBuilt }: TaskCall, spec: Spec, { environment }: Call): Shell {
  if (plan.kind === "error") {
    return sh`command printf %s ${quote(renderUsageError(plan.error, styleOf(2, environment)))} >&2; exit 1`;
  }
  const textIn = (style: Style): string => {
    if (plan.kind === "plan")
      return renderForecasts(
        plan.tasks.map(({ label }) => ({ label, reason: isBuilt ? "a built script skips nothing" : ALWAYS_RUNS })),
        style,
      );
    if (plan.kind === "version") return renderVersion(plan.command);
    return renderPage(pageOf(plan.command, pageOptions(spec, environment)), { style });
  };
  // Our own stdout is the launcher's pipe.
  const print = (stream: 1 | 2): Shell => sh`command printf %s ${quote(textIn(styleOf(stream, environment)))}`;
  return sh`if [ -t 1 ]; then ${print(2)}; else ${print(1)}; fi; exit`;
}

async function taskCode({ flags, words: typed }: Division, path: string, call: Call): Promise<Shell> {
  const settings = spellSettings(flags);
  if (flags.has("watch") && flags.has("dry-run")) refuse("--watch and --dry-run do not go together");
  const words = flags.has("choose") ? [...typed, ...chooseTask((await loadToRun(path, call)).spec, call)] : typed;
  if (flags.has("watch")) return goOn("watcher", words, settings);
  if (!settings) return goOn("", words);
  const script = await loadToRun(path, call);
  const task = taskCallOf(script, words, call);
  if (flags.has("dry-run") && !task.isScheduled) return dryAnswer(task, script.spec, call);
  if (task.isBuilt && task.commands.length > 1 && (flags.has("jobs") || flags.has("keep-going"))) {
    refuse("--jobs and --keep-going need a task file that is not built, in UTF-8 with LF line ends");
  }
  const mayBeScheduled = task.isScheduled || (task.plan.kind === "error" && script.spec.chains);
  return goOn("", words, mayBeScheduled ? settings : "");
}

function verbCode({ flags, words }: Division, verb: string): Shell {
  const stray = [...flags.keys()].find((flag) => flag !== "global" && !(flag === "jobs" && verb === "parallel"));
  if (stray) refuse(`--${stray} is for tasks, and does not go with --${verb}`);
  return goOn(verb, flags.has("jobs") ? [`--jobs=${flags.get("jobs") ?? ""}`, ...words] : words);
}

export const action: Action = async (call) => {
  const { environment, launcher } = call;
  const specs = new Map<boolean, Spec | undefined>();
  const division = divide(call.words, callingOf(call).program, (isGlobal) => {
    const path = isGlobal ? globalTaskFile(environment) : launcher.get("task_file");
    if (path && !specs.has(isGlobal)) specs.set(isGlobal, examineIfScript(path)?.spec);
    return specs.get(isGlobal);
  });
  const { flags, verb, words } = division;
  const global = flags.has("global") ? globalTaskFile(environment) : undefined;
  const choice = global !== undefined && sh`_bashtag_use_global ${quote(global)}`;
  const code = verb
    ? verbCode(division, verb.name)
    : flags.size > 0
      ? await taskCode(division, global ?? nearestTaskFile(call), call)
      : goOn("", words);
  writeCode(join([choice, code]));
  return 0;
};
