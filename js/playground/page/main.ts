import Alpine from 'alpinejs';
import { PAGE_MOVED, PAGE_READY } from '../../shared/page';
import type { Action, ConsoleLine, SeatState, Update } from '../protocol';
import { FRAMEWORKS, LANGUAGES, SCENES } from './labels';
import { Panel } from './panel';
import { SAMPLES } from './samples';
import './layout.css';
import './controls.css';
import './screen.css';
import './panel.css';

const LINES_KEPT = 500;

const frameOf = (seat: number): HTMLIFrameElement | null => document.querySelector(`[data-seat="${seat}"] iframe`);

class Playground extends Panel {
  readonly frameworks = FRAMEWORKS;
  readonly languages = LANGUAGES;
  readonly scenes = SCENES;
  readonly samples = SAMPLES;
  lines: (ConsoleLine & { key: number })[] = [];
  linesSeen = 0;
  code = Object.values(SAMPLES)[0]?.code ?? '';
  /** The seat in whose game Lua runs, or empty for the server. */
  luaSide: '' | '0' | '1' = '';
  /** Counts connections: the screens load anew after a break, in which they may have missed messages. */
  connection = 0;
  offline = false;

  init(): void {
    const updates = new EventSource('/updates');
    updates.onopen = (): void => {
      this.connection += 1;
      this.offline = false;
      this.lines = [];
    };
    updates.onerror = (): void => {
      this.offline = true;
    };
    updates.onmessage = ({ data }: MessageEvent<string>): void => this.apply(JSON.parse(data));
  }

  apply(update: Update): void {
    if (update.type === 'state') this.state = update.state;
    else if (update.type === 'console') this.print(update.lines);
    else frameOf(update.seat)?.contentWindow?.postMessage(update.message, location.origin);
  }

  print(lines: ConsoleLine[]): void {
    this.lines = [...this.lines, ...lines.map((line) => ({ ...line, key: this.linesSeen++ }))].slice(-LINES_KEPT);
  }

  summaryOf({ serverId, loggedIn, job, onDuty }: SeatState): string {
    const work = this.hasFramework && loggedIn ? `, ${job}${onDuty ? '' : ' (off duty)'}` : '';
    return `id ${serverId}${work}`;
  }

  /** As in the game, a page has the keyboard for as long as it has the cursor. */
  followCursor(seat: number, hasCursor: boolean): void {
    const frame = frameOf(seat);
    if (!frame || frame.dataset.hasCursor === String(hasCursor)) return;
    frame.dataset.hasCursor = String(hasCursor);
    if (hasCursor) frame.focus();
    else frame.blur();
  }

  chooseSample(name: string): void {
    this.code = SAMPLES[name]?.code ?? '';
    this.luaSide = SAMPLES[name]?.inGame ? `${this.actor}` : '';
  }

  runLua(): Promise<void> {
    return this.send({ type: 'lua', code: this.code, game: ({ '': undefined, 0: 0, 1: 1 } as const)[this.luaSide] });
  }

  /** What a screen would post to the game. */
  onPageMessage({ data, source }: MessageEvent): void {
    const seat = ([0, 1] as const).find((candidate) => frameOf(candidate)?.contentWindow === source);
    if (seat === undefined) return;
    if (data?.taskui === PAGE_READY) void this.send({ type: 'ready', seat });
    if (data?.taskui === PAGE_MOVED) void this.send({ type: 'moved', seat, body: data.body });
  }

  async send(action: Action): Promise<void> {
    const request = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(action) };
    const response = await fetch('/actions', request).catch(() => undefined);
    if (!response?.ok) this.print([{ kind: 'error', text: (await response?.text()) ?? 'The playground has stopped.' }]);
  }
}

Alpine.data('playground', () => new Playground());
Alpine.start();
