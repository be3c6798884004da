import Alpine from 'alpinejs';
import type { Action, ConsoleLine, FrameworkChoice, PlaygroundState, Update } from '../protocol';
import { SAMPLES } from './samples';
import './layout.css';
import './controls.css';

const FRAMEWORK_LABELS: Record<FrameworkChoice, string> = {
  none: 'No framework',
  esx: 'ESX',
  qbcore: 'QBCore',
  qbox: 'Qbox',
  ox: 'ox_core',
};
const LINES_KEPT = 500;

interface Trigger {
  type: 'command' | 'netEvent';
  name: string;
  label: string;
  hint: string;
}

const screenOf = (seat: number): Window | null | undefined =>
  document.querySelector<HTMLIFrameElement>(`[data-seat="${seat}"] iframe`)?.contentWindow;

class Playground {
  readonly frameworks = FRAMEWORK_LABELS;
  readonly jobs = ['unemployed', 'police', 'ambulance', 'mechanic', 'taxi'];
  readonly samples = SAMPLES;
  state: PlaygroundState | null = null;
  lines: (ConsoleLine & { key: number })[] = [];
  linesSeen = 0;
  code = Object.values(SAMPLES)[0];
  actor = 0;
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

  get hasSteps(): boolean {
    return Boolean(this.state?.script.steps.length);
  }

  get triggers(): Trigger[] {
    const { commands = [], netEvents = [] } = this.state ?? {};
    return [
      ...commands.map((name): Trigger => ({ type: 'command', name, label: `/${name}`, hint: 'arguments' })),
      ...netEvents.map((name): Trigger => ({ type: 'netEvent', name, label: name, hint: '1, "vault", true' })),
    ];
  }

  get absent(): { title: string; names: string[] }[] {
    return [
      { title: 'Natives that do nothing here', names: this.state?.unknownNatives ?? [] },
      { title: 'Stood in for', names: this.state?.standIns ?? [] },
    ].filter(({ names }) => names.length > 0);
  }

  apply(update: Update): void {
    if (update.type === 'state') this.state = update.state;
    else if (update.type === 'console') this.print(update.lines);
    else screenOf(update.seat)?.postMessage(update.message, location.origin);
  }

  print(lines: ConsoleLine[]): void {
    this.lines = [...this.lines, ...lines.map((line) => ({ ...line, key: this.linesSeen++ }))].slice(-LINES_KEPT);
  }

  onPageMessage({ data, source }: MessageEvent): void {
    const seat = ([0, 1] as const).find((candidate) => screenOf(candidate) === source);
    if (seat !== undefined && data?.taskui === 'ready') void this.send({ type: 'ready', seat });
  }

  async send(action: Action): Promise<void> {
    const request = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(action) };
    const response = await fetch('/actions', request).catch(() => undefined);
    if (!response?.ok) this.print([{ kind: 'error', text: (await response?.text()) ?? 'The playground has stopped.' }]);
  }
}

Alpine.data('playground', () => new Playground());
Alpine.start();
