// Walks a survey as a run in order would, and runs nothing.
import type { Command } from "../../spec/spec.js";
import type { Gate } from "../fresh/gate.js";
import { canBeSkipped } from "../fresh/observer.js";
import { ALWAYS_RUNS, type Forecast } from "./dry-run.js";
import { Schedule } from "./schedule.js";
import type { Settings } from "./settings.js";
import type { SurveyedTask } from "./survey.js";

export async function forecast(
  tasks: readonly SurveyedTask[],
  gate: Gate,
  { isForced }: Settings,
): Promise<Forecast[]> {
  const forecasts: Forecast[] = [];
  const running = new Map<Command, string>();
  await new Schedule(tasks, "never", async (task) => {
    const reason = canBeSkipped(task.command) ? gate.foresee(task, isForced, running) : ALWAYS_RUNS;
    forecasts.push({ label: task.label, reason });
    if (reason) running.set(task.command, task.label);
    return { hasStarted: reason !== undefined, isDone: true };
  }).run();
  return forecasts;
}
