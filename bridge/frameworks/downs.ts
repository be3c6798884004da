import { onLocal } from '../../js/cfx/events';
import { onClientPacked, onLocalPacked, unpack } from '../../js/cfx/server/packed-events';
import { playerState } from '../../js/cfx/server/player-state';
import { eventSource } from '../../js/cfx/server/players';
import type { Details, News } from './adapter';
import type { Located } from './locate';
import { packedArguments } from './packed';

/** qb-core's only sign of new metadata since May 2026: a server id, a key and the value. */
const FIELD_UPDATED = 'QBCore:Server:OnPlayerUpdated';
/** What esx_ambulancejob's client sends its server. It has set the state bag only since May 2025. */
const DEATH_STATUS = 'esx_ambulancejob:setDeathStatus';
const PACKED_TRUE = 0xc3;

type State = Pick<Details, 'isDown' | 'isCuffed'>;

/** Knows who is dead, in last stand or handcuffed. */
export class Downs {
  /** What the metadata said, for players who were asked about. An event only drops the answer, and the next ask reads. */
  private readonly answers = new Map<number, State>();
  private readonly reported = new Set<number>();
  private hearsFields = false;

  constructor(private readonly found: () => Located) {
    onClientPacked(DEATH_STATUS, (source, payload) => {
      if (payload[1] === PACKED_TRUE && found().adapter.name === 'esx') this.reported.add(source);
      else this.reported.delete(source);
    });
    onLocal('playerDropped', () => this.changed({ kind: 'logout', source: eventSource() }));
  }

  isDown(source: number): boolean {
    const { downIn } = this.found().adapter;
    if (downIn.includes('state bag') && (playerState(source, 'isDead') ?? this.reported.has(source)) === true)
      return true;
    return this.stateOf(source).isDown ?? false;
  }

  isCuffed(source: number): boolean {
    return this.stateOf(source).isCuffed ?? false;
  }

  changed({ kind, source }: Pick<News, 'kind' | 'source'>): void {
    if (typeof source !== 'number' && typeof source !== 'string') return;
    this.answers.delete(Number(source));
    if (kind === 'logout') this.reported.delete(Number(source));
  }

  forgetAll(): void {
    this.answers.clear();
    this.reported.clear();
  }

  private stateOf(source: number): State {
    if (!this.found().adapter.downIn.includes('metadata')) return {};
    return this.answers.get(source) ?? this.read(source);
  }

  private read(source: number): State {
    const { core } = this.found();
    const details = core?.details(source);
    const state = { isDown: details?.isDown, isCuffed: details?.isCuffed };
    if (!details || core?.hides) return state;
    this.hearFields();
    this.answers.set(source, state);
    return state;
  }

  /** The event is frequent, so a server on which nobody asks never listens to it. */
  private hearFields(): void {
    if (this.hearsFields) return;
    this.hearsFields = true;
    onLocalPacked(FIELD_UPDATED, (payload) => {
      if (this.answers.size === 0) return;
      const [source, key] = packedArguments(payload, 2).map((bytes) => unpack(bytes));
      if (key === 'metadata') this.changed({ kind: 'change', source });
    });
  }
}
