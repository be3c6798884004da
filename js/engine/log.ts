import { plain } from '../shared/console-text';
import type { Ports } from './ports';

const QUIET_MS = 10_000;
const REMEMBERED = 2000;

/** The server console. Every line passes through here, so no caller's text can colour or break one. */
export class Log {
  private readonly printedAt = new Map<string, number>();
  private readonly warned = new Set<string>();

  constructor(private readonly ports: Pick<Ports, 'clock' | 'print'>) {}

  say(text: string): void {
    this.ports.print(`[taskui] ${plain(text)}`);
  }

  /** Prints a line at most once in 10 seconds. */
  complain(text: string): void {
    const now = this.ports.clock.now();
    for (const [line, at] of this.printedAt) {
      if (now - at < QUIET_MS && this.printedAt.size < REMEMBERED) break;
      this.printedAt.delete(line);
    }
    if (this.printedAt.has(text)) return;
    this.printedAt.set(text, now);
    this.say(text);
  }

  warnOnce(topic: string, text: string): void {
    if (this.warned.has(topic)) return;
    if (this.warned.size >= REMEMBERED) this.warned.clear();
    this.warned.add(topic);
    this.say(text);
  }
}
