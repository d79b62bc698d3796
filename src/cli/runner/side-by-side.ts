// Runs the tasks of a survey as jobs of the pool, and tells how each has ended.
import { setTimeout as sleep } from "node:timers/promises";
import { name, quote, sh } from "../../emit/shell.js";
import { printable, screenWidth } from "../../text/screen.js";
import { absolute } from "../files.js";
import { type Caller, Gate, RUNS_VARIABLE } from "../fresh/gate.js";
import { canBeSkipped } from "../fresh/observer.js";
import { type Invocation, styleOf } from "../host.js";
import type { Script } from "../load.js";
import type { Job } from "../parallel/job.js";
import { Pool } from "../parallel/pool.js";
import { type Starter, starterOf } from "../parallel/starter.js";
import { type Result, Schedule, type Turn } from "./schedule.js";
import type { Settings } from "./settings.js";
import type { SurveyedTask } from "./survey.js";
import { taskJob } from "./task-job.js";

const WIDEST_COLUMN = 24;

interface Ending {
  readonly fate: "done" | "failed" | "stopped" | "up to date";
  readonly status?: number;
  readonly seconds?: number;
}

export interface Context {
  readonly script: Script;
  readonly invocation: Invocation;
  readonly settings: Settings;
  readonly caller: Omit<Caller, "pause">;
}

export class SideBySide {
  private readonly pool: Pool;
  private readonly gate: Gate;
  private readonly starter: Starter;
  private readonly column: number;
  private readonly jobs: Job[] = [];
  private readonly printing: Promise<void>[] = [];
  private readonly endings: [SurveyedTask, Ending][] = [];

  constructor(
    private readonly tasks: readonly SurveyedTask[],
    private readonly context: Context,
  ) {
    const { script, invocation, settings } = context;
    this.pool = new Pool(settings.jobs ?? Infinity, invocation.environment);
    this.gate = new Gate(script, invocation, this.pool.notices);
    this.starter = starterOf(script.spec, absolute(script.spec.file, invocation.environment), invocation);
    this.column = Math.max(
      0,
      ...tasks.map(({ label }) => screenWidth(label)).filter((width) => width <= WIDEST_COLUMN),
    );
  }

  /** Gives the status of the first failure. */
  async run(): Promise<number> {
    const { jobs } = this.context.settings;
    const schedule = new Schedule(this.tasks, (jobs ?? 1) > 1 ? "always" : "where asked", (task, turn) =>
      this.takeTurn(task, turn),
    );
    await schedule.run();
    for (const job of this.jobs) job.close();
    const failures = this.endings.filter(([, { fate }]) => fate === "failed");
    const printed = Promise.all(this.printing).then(() => {
      if (jobs !== undefined) this.printTimes();
      if (this.context.settings.keepsGoing && failures.length > 0) {
        this.pool.notices.fail(`these tasks failed: ${failures.map(([{ label }]) => label).join(", ")}`);
      }
    });
    return this.pool.finish(printed, failures[0]?.[1].status ?? 0);
  }

  private async takeTurn(task: SurveyedTask, turn: Turn): Promise<Result> {
    const { pool } = this;
    const mayStart = (): boolean => !pool.isAbandoned && (turn.cleansUp || !pool.isStopping);
    if (turn.needsSlot) await pool.takeSlot(task.label);
    const pause = async (milliseconds: number): Promise<boolean> => {
      if (turn.needsSlot) pool.freeSlot();
      await sleep(milliseconds);
      if (turn.needsSlot) await pool.takeSlot();
      return mayStart();
    };
    try {
      const isGated = mayStart() && canBeSkipped(task.command);
      const run = isGated ? await this.gate.begin(task, { ...this.context.caller, pause }) : "";
      if (run === undefined) {
        pool.notices.say(`${task.label} is up to date`);
        this.endings.push([task, { fate: "up to date" }]);
        return { hasStarted: false, isDone: true };
      }
      const hasStarted = mayStart();
      const isDone = hasStarted && (await this.runJob(task, turn, run));
      if (run) this.gate.end(task, run, isDone);
      return { hasStarted, isDone };
    } finally {
      if (turn.needsSlot) pool.freeSlot();
    }
  }

  private async runJob(task: SurveyedTask, { cleansUp }: Turn, run: string): Promise<boolean> {
    const { pool, context } = this;
    const { environment } = context.invocation;
    const runs = `${environment.get(RUNS_VARIABLE) ?? ""} ${run}`;
    const job = taskJob(
      context.script.spec,
      this.starter,
      task,
      run ? sh`export ${name(RUNS_VARIABLE)}=${quote(runs)}` : sh``,
    );
    const labelFor = (stream: 1 | 2): string => {
      const style = styleOf(stream, environment);
      return `${style.term(this.padded(task.label))} ${style.faint("|")} `;
    };
    this.jobs.push(job);
    this.printing.push(
      pool.outlet.copyLines(job.stdout, 1, labelFor(1)),
      pool.outlet.copyLines(job.stderr, 2, labelFor(2)),
    );
    const startTime = performance.now();
    const status = await pool.run(job, { env: this.starter.env, mayLinger: true }, cleansUp);
    const fate = status === undefined ? "stopped" : status === 0 ? "done" : "failed";
    this.endings.push([task, { fate, status, seconds: (performance.now() - startTime) / 1000 }]);
    if (fate === "failed") {
      pool.notices.fail(`the task '${task.label}' failed with status ${status}`);
      if (!context.settings.keepsGoing) pool.stop("SIGTERM");
    }
    return fate === "done";
  }

  private padded(label: string): string {
    return printable(label) + " ".repeat(Math.max(0, this.column - screenWidth(label)));
  }

  private printTimes(): void {
    const { style } = this.pool.notices;
    const ended = new Set(this.endings.map(([task]) => task));
    const lines = [
      ...this.endings.map(([{ label }, { fate, seconds }]) => {
        const time = seconds === undefined ? "" : `${seconds.toFixed(2)}s`;
        return `${this.padded(label)} ${time.padStart(8)}  ${fate === "failed" ? style.error(fate) : fate}\n`;
      }),
      ...this.tasks
        .filter((task) => !ended.has(task))
        .map(({ label }) => `${this.padded(label)} ${" ".repeat(8)}  not run\n`),
    ];
    void this.pool.outlet.write(2, `\n${lines.join("")}`);
  }
}
