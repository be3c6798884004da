import Alpine from 'alpinejs';
import { PAGE_JOURNAL, PAGE_MOVED, PAGE_READY, type PageMessage } from '../../shared/page';
import type { Action } from '../actions';
import { type ConsoleLine, MOST_SEATS, type SeatState, type Update } from '../protocol';
import { FRAMEWORKS, LANGUAGES, SCENES } from './labels';
import { type Drawing, draw, pointAt } from './map';
import { Panel } from './panel';
import { SAMPLES } from './samples';
import './layout.css';
import './controls.css';
import './screen.css';
import './panel.css';
import './map.css';

const LINES_KEPT = 500;

const frameOf = (seat: number): HTMLIFrameElement | null => document.querySelector(`[data-seat="${seat}"] iframe`);

/** The server sends the start of work as a time before the message. */
function fromNow(message: PageMessage): PageMessage {
  const bar = message.hud.prompt?.progress;
  if (bar) bar.startedAt += Date.now();
  return message;
}

class Playground extends Panel {
  readonly frameworks = FRAMEWORKS;
  readonly languages = LANGUAGES;
  readonly scenes = SCENES;
  readonly samples = SAMPLES;
  readonly mostSeats = MOST_SEATS;
  readonly draw = draw;
  lines: (ConsoleLine & { key: number })[] = [];
  linesSeen = 0;
  code = Object.values(SAMPLES)[0]?.code ?? '';
  /** The seat in whose game Lua runs, or empty for the server. */
  luaSide = '';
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
    else frameOf(update.seat)?.contentWindow?.postMessage(fromNow(update.message), location.origin);
  }

  print(lines: ConsoleLine[]): void {
    this.lines = [...this.lines, ...lines.map((line) => ({ ...line, key: this.linesSeen++ }))].slice(-LINES_KEPT);
  }

  summaryOf({ loggedIn, job, onDuty, money, dirtyMoney }: SeatState): string {
    if (!this.hasFramework || !loggedIn) return '';
    const total = Object.values(money).reduce((sum, balance) => sum + balance, 0) - (money.black_money ?? 0);
    const parts = [
      `$${total.toLocaleString('en')}`,
      dirtyMoney > 0 && `$${dirtyMoney.toLocaleString('en')} dirty`,
      job !== 'unemployed' && `${job}${onDuty ? '' : ' (off duty)'}`,
    ];
    return parts.filter(Boolean).join(', ');
  }

  goToClick(seat: number, drawing: Drawing, { target, offsetX, offsetY }: MouseEvent): Promise<void> {
    const { clientWidth, clientHeight } = target as HTMLElement;
    return this.send({ type: 'go', seat, to: pointAt(drawing, offsetX / clientWidth, offsetY / clientHeight) });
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
    return this.send({ type: 'lua', code: this.code, game: this.luaSide ? Number(this.luaSide) : undefined });
  }

  /** What a screen would post to the game. */
  onPageMessage({ data, source }: MessageEvent): void {
    const seat = this.state?.seats.findIndex((_, index) => frameOf(index)?.contentWindow === source) ?? -1;
    if (seat < 0) return;
    if (data?.taskui === PAGE_READY) void this.send({ type: 'ready', seat });
    if (data?.taskui === PAGE_MOVED) void this.send({ type: 'moved', seat, body: data.body });
    if (data?.taskui === PAGE_JOURNAL) void this.send({ type: 'journal', seat, body: data.body });
  }

  async send(action: Action): Promise<void> {
    const request = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(action) };
    const response = await fetch('/actions', request).catch(() => undefined);
    if (!response?.ok) this.print([{ kind: 'error', text: (await response?.text()) ?? 'The playground has stopped.' }]);
  }
}

Alpine.data('playground', () => new Playground());
Alpine.start();
