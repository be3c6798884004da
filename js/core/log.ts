import { plain, reasonOf } from '../shared/console-text';
import type { Clock } from './ports';

const QUIET_MS = 10_000;
const REMEMBERED = 2000;

const RED = '^1';
const YELLOW = '^3';
const NO_COLOUR = '^7';

const lineOf = (text: string): string => `[taskui] ${plain(text)}`;

/**
 * The console. Every line passes through here, so no caller's text can colour or break one.
 * A method that is given `lines` adds its line to them instead of printing it, and leaves the colour switched on.
 */
export class Log {
  private readonly printedAt = new Map<string, number>();
  private readonly warned = new Set<string>();

  constructor(
    private readonly clock: Pick<Clock, 'now'>,
    private readonly print: (line: string) => void,
  ) {}

  say(text: string): void {
    this.print(lineOf(text));
  }

  /** Prints a line at most once in 10 seconds. */
  complain(text: string): void {
    if (this.isDue(text)) this.say(text);
  }

  /** As `complain`, in red: for a script's call that was refused. False if it is a repeat. */
  refuse(text: string, lines?: string[]): boolean {
    const isDue = this.isDue(text);
    if (isDue) this.sayInColour(RED, text, lines);
    return isDue;
  }

  /** A warning that goes with the refusal before it. */
  explain(text: string, lines?: string[]): void {
    this.sayInColour(YELLOW, text, lines);
  }

  internalError(error: unknown): void {
    this.complain(`internal error: ${reasonOf(error)}`);
  }

  warnOnce(topic: string, text: string): void {
    if (this.isNew(topic)) this.say(text);
  }

  /** As `warnOnce`, in yellow: for a script's call that was accepted, but probably has a mistake. */
  warnCaller(topic: string, text: string, lines?: string[]): void {
    if (this.isNew(topic)) this.sayInColour(YELLOW, text, lines);
  }

  private sayInColour(colour: string, text: string, lines: string[] | undefined): void {
    if (lines) lines.push(colour + lineOf(text));
    else this.print(colour + lineOf(text) + NO_COLOUR);
  }

  private isDue(text: string): boolean {
    const now = this.clock.now();
    for (const [line, at] of this.printedAt) {
      if (now - at < QUIET_MS && this.printedAt.size < REMEMBERED) break;
      this.printedAt.delete(line);
    }
    if (this.printedAt.has(text)) return false;
    this.printedAt.set(text, now);
    return true;
  }

  private isNew(topic: string): boolean {
    if (this.warned.has(topic)) return false;
    if (this.warned.size >= REMEMBERED) this.warned.clear();
    this.warned.add(topic);
    return true;
  }
}
