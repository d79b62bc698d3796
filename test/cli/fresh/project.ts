// A task file in a sandbox, whose tasks say on stdout that they ran.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { expect, onTestFinished, vi } from "vitest";
import { LAUNCHER, LINE, sandbox, script } from "../../support/sandbox.js";

/** A task of this body. Its other arguments are tags. */
export const task = (name, body, ...tags) => ["# @cmd", ...tags.map((tag) => `# ${tag}`), `${name}() { ${body}; }`];
export const taskFile = (...parts) => script(...parts.flat(), LINE);
/** Shell that waits for a file. */
export const awaitFile = (name) => `until [[ -e ${name} ]]; do sleep 0.02; done`;
export const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 25 });

export function project(parts, files = {}) {
  const box = sandbox({ "Argcfile.sh": taskFile(...parts), ...files });
  const run = (line, options?) => box.bashtag(line.split(" "), options);
  return {
    box,
    run,
    /** What the call printed, on one line. */
    ran: async (line, options?) => (await run(line, options)).stdout.trim().replaceAll("\n", " "),
    edit: (name, text) => writeFileSync(box.path(name), text),
    appears: (name) => eventually(() => expect(box.exists(name), name).toBe(true)),
    /** Starts a call in a process group of its own, which ends with the test. */
    start(line) {
      const env = { ...box.env, PWD: box.work };
      const child = spawn(LAUNCHER, line.split(" "), {
        cwd: box.work,
        env,
        detached: true,
        stdio: ["ignore", "pipe", "pipe"],
      });
      const call = {
        child,
        stdout: "",
        stderr: "",
        ended: once(child, "exit").then(([status, signal]) => status ?? signal),
        signalAll: (signal) => void process.kill(-child.pid, signal),
      };
      for (const stream of ["stdout", "stderr"]) child[stream].on("data", (part) => (call[stream] += part));
      onTestFinished(() => {
        // Through kill(1), since the group may have ended before Node has heard of it.
        if (child.exitCode === null && child.signalCode === null)
          spawnSync("sh", ["-c", `kill -s KILL -- -${child.pid}`]);
      });
      return call;
    },
  };
}
