// Runs jobs side by side, prints their output in order, and ends them all on a signal.
import { write } from "node:fs";
import { availableParallelism } from "node:os";
import type { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { errorCode } from "../host.js";
import type { Job, Setting } from "./job.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;
/** How long jobs have to clean up after a signal. */
const GRACE_MILLISECONDS = 3000;

/** Unlike `write` in host.ts it never blocks, so a signal is heard while a pager holds the output up. */
async function copy(from: Readable, descriptor: 1 | 2): Promise<void> {
  for await (const bytes of from) {
    for (let written = 0; written < bytes.length; ) {
      try {
        written += (await promisify(write)(descriptor, bytes.subarray(written))).bytesWritten;
      } catch (error) {
        if (errorCode(error) !== "EAGAIN") throw error;
        await sleep(2);
      }
    }
  }
}

async function printInOrder(jobs: readonly Job[]): Promise<void> {
  for (const job of jobs) await Promise.all([copy(job.stdout, 1), copy(job.stderr, 2)]);
}

function nextSignal(): Promise<NodeJS.Signals> {
  return new Promise((resolve) => {
    for (const signal of SIGNALS) process.on(signal, resolve);
  });
}

/** Gives false if the reader of the output has gone. After a signal it does not return: this process dies of it too. */
export async function runAll(jobs: readonly Job[], setting: Setting): Promise<boolean> {
  const waiting = jobs.toReversed();
  const running = new Set<Job>();
  const work = async (): Promise<void> => {
    for (let job = waiting.pop(); job; job = waiting.pop()) {
      running.add(job);
      await job.run(setting);
      running.delete(job);
    }
  };
  const signalled = nextSignal();
  const worked = Promise.all(Array.from({ length: availableParallelism() }, work));
  const finished = Promise.all([worked, printInOrder(jobs)]);

  const stop = async (signal: NodeJS.Signals, over: Promise<unknown>): Promise<void> => {
    const stopped = [...running];
    for (const job of waiting.splice(0)) job.skip();
    for (const job of stopped) job.signal(signal);
    await Promise.race([over.catch(() => {}), nextSignal(), sleep(GRACE_MILLISECONDS, undefined, { ref: false })]);
    for (const job of stopped) job.signal("SIGKILL");
  };

  try {
    const signal = await Promise.race([finished.then(() => undefined), signalled]);
    if (!signal) return true;
    await stop(signal, finished);
    // The calling shell stops only if its child died of the signal.
    process.removeAllListeners(signal).kill(process.pid, signal);
    return false;
  } catch (error) {
    for (const job of jobs) job.discardOutput();
    await stop("SIGTERM", worked);
    if (errorCode(error) === "EPIPE") return false;
    throw error;
  }
}
