// What --dry-run prints: each task in order, with what would become of it and why.
import type { Style } from "../../render/style.js";
import { printable, screenWidth } from "../../text/screen.js";

export interface Forecast {
  readonly label: string;
  /** Why it would run; nothing if it would be skipped. */
  readonly reason?: string;
}

export const ALWAYS_RUNS = "it has no @sources or @outputs";

export function renderForecasts(forecasts: readonly Forecast[], style: Style): string {
  const column = forecasts.reduce((widest, { label }) => Math.max(widest, screenWidth(printable(label))), 0) + 2;
  const lineOf = ({ label, reason }: Forecast): string => {
    const gap = " ".repeat(column - screenWidth(printable(label)));
    const why = style.faint(printable(reason ?? "it is up to date"));
    return `${reason ? "run " : "skip"}  ${style.term(printable(label))}${gap}${why}\n`;
  };
  return forecasts.map(lineOf).join("");
}
