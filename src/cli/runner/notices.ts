// What the runner itself says, on stderr.
import type { Environment } from "../../match/outcome.js";
import { renderFault } from "../../render/errors.js";
import type { Style } from "../../render/style.js";
import { message } from "../../text/messages.js";
import { printable } from "../../text/screen.js";
import { isTerminal, styleOf, write } from "../host.js";

export class Notices {
  private knownStyle?: Style;

  constructor(
    private readonly environment: Environment,
    private readonly print: (text: string) => void = (text) => write(2, text),
  ) {}

  get style(): Style {
    this.knownStyle ??= styleOf(2, this.environment);
    return this.knownStyle;
  }

  say(text: string): void {
    this.print(`${this.style.faint(`bashtag: ${printable(text)}`)}\n`);
  }

  sayOnTerminal(text: string): void {
    if (isTerminal(2)) this.say(text);
  }

  warn(text: string): void {
    this.print(`bashtag: ${this.style.warning("warning:")} ${printable(text)}\n`);
  }

  fail(reason: string): void {
    this.print(renderFault({ message: message("refused", { reason }) }, this.style));
  }
}
