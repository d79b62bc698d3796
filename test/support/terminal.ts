// A real terminal: a tmux server of the sandbox's own, which ends with the test.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { onTestFinished } from "vitest";
import { pathOf } from "./programs.js";

const PATIENCE_MILLISECONDS = 60_000;

/** Starts `command`, a list of words, in the sandbox's work folder. */
export function terminal(box, command, { columns = 100, rows = 40, env = {} } = {}) {
  const start = ["-u", "-f", "/dev/null", "-S", join(box.root, `tmux-${Math.random().toString(36).slice(2, 8)}`)];
  const program = pathOf("tmux");
  const tmux = (...words) =>
    execFileSync(program, [...start, ...words], { cwd: box.work, env: { ...box.env, ...env }, encoding: "utf8" });
  tmux("new-session", "-d", "-x", String(columns), "-y", String(rows), ...command, ";", "set", "remain-on-exit", "on");
  onTestFinished(() => void tmux("kill-server"));
  const screen = ({ colors = false } = {}) => tmux("capture-pane", "-p", "-J", "-S", "-", ...(colors ? ["-e"] : []));
  return {
    screen,
    /** Literal text. */
    type: (text) => void tmux("send-keys", "-H", ...[...Buffer.from(text)].map((byte) => byte.toString(16))),
    /** Keys by tmux's names: Enter, Tab, C-c. */
    press: (...keys) => void tmux("send-keys", ...keys),
    /** Gives the screen once it holds the text, matches the pattern, or satisfies the function. */
    async waitFor(wanted) {
      const holds = (text) => (wanted.call ? wanted(text) : wanted.test ? wanted.test(text) : text.includes(wanted));
      for (const end = Date.now() + PATIENCE_MILLISECONDS; Date.now() < end; await sleep(40)) {
        const text = screen();
        if (holds(text)) return text;
      }
      throw new Error(`the terminal never showed ${wanted}:\n${screen().trimEnd()}`);
    },
  };
}
