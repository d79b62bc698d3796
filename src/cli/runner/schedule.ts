// When each task of a survey may start, side by side. What a start is, it leaves to its caller.
import type { SurveyedTask } from "./survey.js";

export interface Turn {
  /** It runs although the call is stopping. */
  readonly cleansUp: boolean;
  /** A dependency of a task with `@meta parallel` starts whatever --jobs says. */
  readonly needsSlot: boolean;
}

export interface Result {
  readonly hasStarted: boolean;
  /** It has succeeded, or was up to date. */
  readonly isDone: boolean;
}

export type Start = (task: SurveyedTask, turn: Turn) => Promise<Result>;

/** Which tasks go side by side: none, those under `@meta parallel` and the named ones, or all that can. */
export type Overlap = "never" | "where asked" | "always";

export class Schedule {
  private readonly results = new Map<SurveyedTask, Promise<boolean>>();
  private readonly started = new Set<SurveyedTask>();
  private readonly retried = new Set<SurveyedTask>();
  private readonly unlimited: ReadonlySet<SurveyedTask>;
  /** For each cleanup, the tasks that name it and may yet start. */
  private readonly awaited = new Map<SurveyedTask, Set<SurveyedTask>>();
  private readonly owed = new Set<SurveyedTask>();

  constructor(
    private readonly tasks: readonly SurveyedTask[],
    private readonly overlap: Overlap,
    private readonly start: Start,
  ) {
    this.unlimited = new Set(tasks.flatMap(({ command, depends }) => (command.task?.isParallel ? depends : [])));
    for (const task of tasks) {
      for (const cleanup of task.finally) this.awaited.set(cleanup, (this.awaited.get(cleanup) ?? new Set()).add(task));
    }
  }

  async run(): Promise<void> {
    await this.all(
      this.tasks.filter(({ isNamed }) => isNamed),
      this.overlap !== "never",
      false,
    );
    // These have waited for a task that never came.
    for (const cleanup of this.owed) await this.cleanUp(cleanup);
  }

  private async all(tasks: readonly SurveyedTask[], isAtOnce: boolean, cleansUp: boolean): Promise<boolean> {
    if (isAtOnce) return (await Promise.all(tasks.map((task) => this.once(task, cleansUp)))).every(Boolean);
    let isDone = true;
    for (const task of tasks) isDone = (await this.once(task, cleansUp)) && isDone;
    return isDone;
  }

  private async once(task: SurveyedTask, cleansUp: boolean): Promise<boolean> {
    const known = this.results.get(task);
    if (!known) return this.anew(task, cleansUp);
    // The stop may have passed over a task that a cleanup needs.
    const isWanted = !(await known) && cleansUp && !this.started.has(task) && !this.retried.has(task);
    if (isWanted) this.retried.add(task);
    return isWanted ? this.anew(task, true) : (this.results.get(task) ?? known);
  }

  private anew(task: SurveyedTask, cleansUp: boolean): Promise<boolean> {
    // The stack unwinds between two tasks, however long their chain.
    const result = Promise.resolve().then(() => this.perform(task, cleansUp));
    this.results.set(task, result);
    return result;
  }

  private async perform(task: SurveyedTask, cleansUp: boolean): Promise<boolean> {
    const isAtOnce = this.overlap === "always" || (this.overlap !== "never" && task.command.task?.isParallel === true);
    const isReady = await this.all(task.depends, isAtOnce, cleansUp);
    const result = isReady ? await this.start(task, { cleansUp, needsSlot: !this.unlimited.has(task) }) : undefined;
    let isDone = result?.isDone === true;
    if (result?.hasStarted) this.started.add(task);
    for (const cleanup of task.finally) if (result?.hasStarted) this.owed.add(cleanup);
    for (const cleanup of task.finally) {
      const others = this.awaited.get(cleanup);
      others?.delete(task);
      if (others?.size === 0 && this.owed.has(cleanup)) isDone = (await this.cleanUp(cleanup)) && isDone;
    }
    return isDone;
  }

  /** A cleanup has to follow its task, so a run before that does not count. */
  private async cleanUp(cleanup: SurveyedTask): Promise<boolean> {
    this.owed.delete(cleanup);
    const earlier = this.results.get(cleanup);
    if (earlier) await earlier;
    return this.anew(cleanup, true);
  }
}
