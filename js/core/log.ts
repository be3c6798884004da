import { plain, reasonOf } from '../shared/console-text';
import type { Clock } from './ports';

const QUIET_MS = 10_000;
const REMEMBERED = 2000;

/** The console. Every line passes through here, so no caller's text can colour or break one. */
export class Log {
  private readonly printedAt = new Map<string, number>();
  private readonly warned = new Set<string>();

  constructor(
    private readonly clock: Pick<Clock, 'now'>,
    private readonly print: (line: string) => void,
  ) {}

  say(text: string): void {
    this.print(`[taskui] ${plain(text)}`);
  }

  /** Prints a line at most once in 10 seconds. */
  complain(text: string): void {
    const now = this.clock.now();
    for (const [line, at] of this.printedAt) {
      if (now - at < QUIET_MS && this.printedAt.size < REMEMBERED) break;
      this.printedAt.delete(line);
    }
    if (this.printedAt.has(text)) return;
    this.printedAt.set(text, now);
    this.say(text);
  }

  internalError(error: unknown): void {
    this.complain(`internal error: ${reasonOf(error)}`);
  }

  warnOnce(topic: string, text: string): void {
    if (this.warned.has(topic)) return;
    if (this.warned.size >= REMEMBERED) this.warned.clear();
    this.warned.add(topic);
    this.say(text);
  }
}
