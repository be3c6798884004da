import type { Action, UnseatedAction } from '../actions';
import {
  metresBetween,
  type OfferGroup,
  type PlaygroundState,
  type Point,
  type SeatState,
  type Trigger,
} from '../protocol';
import { JOBS, KEYS, OFFERS, TRIGGERS, ZOOMS } from './labels';
import type { Zoom } from './map';

type Spot = OfferGroup['spots'][number];

const nearest = (spots: Spot[]): Spot | undefined => [...spots].sort((a, b) => a.metres - b.metres)[0];

/** The heist's panel: what the chosen player can do. */
export abstract class Panel {
  readonly zooms = ZOOMS;
  readonly jobs = JOBS;
  readonly policeCounts = [0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 15, 20, 30];
  state: PlaygroundState | null = null;
  chosenTab = 'Steps';
  chosenSeat = 0;
  zoom: Zoom = 'route';
  filter = '';

  abstract send(action: Action): Promise<void>;

  get tabs(): string[] {
    return [...(this.hasSteps ? ['Steps'] : []), 'Play', 'Map', 'Player', 'Missions', 'Lua', 'Stand-ins'];
  }

  get tab(): string {
    return this.tabs.includes(this.chosenTab) ? this.chosenTab : 'Play';
  }

  /** The seat that the panel acts for. */
  get actor(): number {
    return Math.min(this.chosenSeat, (this.state?.seats.length ?? 1) - 1);
  }

  get keys(): string[] {
    return [...new Set([...KEYS, ...(this.player?.mappedKeys ?? [])])];
  }

  get position(): string {
    return Object.values(this.player?.at ?? {})
      .map((value) => Number(value.toFixed(2)))
      .join(', ');
  }

  /** The words for following the route, while there is anything to follow. */
  get way(): string | undefined {
    return this.player?.next.find(({ action }) => action.type === 'drive')?.label;
  }

  /** Vehicles first, then peds, then objects. */
  get entities(): PlaygroundState['entities'] {
    return [...(this.state?.entities ?? [])].sort((a, b) => b.type.localeCompare(a.type));
  }

  get player(): SeatState | undefined {
    return this.state?.seats[this.actor];
  }

  get hasSteps(): boolean {
    return Boolean(this.state?.autoplay.steps.length);
  }

  get hasFramework(): boolean {
    return this.state?.framework !== 'none';
  }

  matches(text: string): boolean {
    return text.toLowerCase().includes(this.filter.trim().toLowerCase());
  }

  get offerSections(): { title: string; offers: OfferGroup[] }[] {
    const shown = this.player?.offers.filter(({ label }) => this.matches(label)) ?? [];
    return Object.entries(OFFERS)
      .map(([kind, title]) => ({ title, offers: shown.filter((offer) => offer.kind === kind) }))
      .filter(({ offers }) => offers.length > 0);
  }

  get triggerSections(): { title: string; triggers: Trigger[] }[] {
    const shown = this.state?.triggers.filter((trigger) => this.matches(this.labelOf(trigger))) ?? [];
    return Object.entries(TRIGGERS)
      .map(([type, title]) => ({ title, triggers: shown.filter((trigger) => trigger.type === type) }))
      .filter(({ triggers }) => triggers.length > 0);
  }

  get absent(): { title: string; names: string[] }[] {
    return [
      { title: 'Resources that are stood in for', names: this.state?.standIns ?? [] },
      { title: 'Functions, exports and events that did nothing', names: this.state?.doesNothing ?? [] },
      { title: 'Items that a stock server does not have', names: this.state?.unknownItems ?? [] },
      { title: 'Natives that did nothing', names: this.state?.unknownNatives ?? [] },
    ].filter(({ names }) => names.length > 0);
  }

  labelOf({ type, name }: Trigger): string {
    return type === 'command' ? `/${name}` : name;
  }

  spotAt(at: Point): Spot {
    return { at, metres: Math.round(metresBetween(at, this.player?.at ?? at)) };
  }

  distance(spot?: Pick<Spot, 'metres'>): string {
    if (!spot?.metres) return 'here';
    return spot.metres < 1000 ? `${spot.metres} m` : `${(spot.metres / 1000).toFixed(1)} km`;
  }

  act(action: UnseatedAction): Promise<void> {
    return this.send({ ...action, seat: this.actor });
  }

  /** `choice` is an index of the offer's spots, or empty for the nearest. */
  use({ kind, label, spots }: OfferGroup, choice: string): Promise<void> {
    const chosen = choice === '' ? undefined : spots[Number(choice)];
    const at = (chosen ?? nearest(spots))?.at;
    if (kind === 'place' && at) return this.act({ type: 'go', to: at });
    return this.act({ type: 'use', label, at: chosen?.at });
  }

  /** Puts every player where this one is. */
  async gather(): Promise<void> {
    const { position, actor } = this;
    for (const seat of this.state?.seats.keys() ?? []) {
      if (seat !== actor) await this.send({ type: 'move', seat, coords: position });
    }
  }

  /** Runs one of taskui's commands for a mission, with the acting player unless it is for all. */
  command(verb: string, mission: string, isForAll = false): Promise<void> {
    const words = [verb, /\s/.test(mission) ? `"${mission}"` : mission, isForAll ? [] : this.player?.serverId].flat();
    return this.send({ type: 'console', line: `taskui ${words.join(' ')}` });
  }

  async resetMission(name: string): Promise<void> {
    await this.command('reset', name, true);
    await this.command('reset', name);
  }

  sendTrigger({ type, name, parameters }: Trigger, values: (string | undefined)[]): Promise<void> {
    const fields = parameters.map((_, index) => values[index] ?? '');
    const args = parameters[parameters.length - 1] === '...' ? (fields.pop() ?? '') : '';
    return this.act({ type, name, fields, args });
  }
}
