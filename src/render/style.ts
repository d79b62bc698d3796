import { Chalk } from "chalk";

type Paint = (text: string) => string;

/** How each role in help and errors is painted. */
export type Style = Readonly<Record<"heading" | "term" | "faint" | "error" | "warning", Paint>>;

function styleAt(level: 0 | 1): Style {
  const chalk = new Chalk({ level });
  return {
    heading: chalk.bold.yellow,
    term: chalk.green,
    faint: chalk.dim,
    error: chalk.bold.red,
    warning: chalk.bold.yellow,
  };
}

export const PLAIN: Style = styleAt(0);
export const COLORED: Style = styleAt(1);
