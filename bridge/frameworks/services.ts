import type { CharacterServices, KnownGroups } from '../../js/shared/characters';
import { reasonOf } from '../../js/shared/console-text';
import type { Config } from '../../js/shared/convars';
import type { Support } from '../../js/shared/holdings';
import { isTable } from '../../js/shared/tables';
import { Goods, type GoodsPorts } from '../inventories/goods';
import { type Adapter, type Details, fieldOf } from './adapter';
import type { Downs } from './downs';
import { none } from './none';

/** In lower case, as the qb-core of 2021 makes it, and without a dot, which Qbox reads as nesting. */
const METADATA_KEY = 'taskui';
/** Missions are checked in a row, and each read copies every job. */
const GROUPS_KEPT_MS = 1000;

const namesIn = (table: unknown): string[] => (isTable(table) ? Object.keys(table) : []);

export type GoodsChoice = Pick<Config, 'inventory' | 'oxMoney'>;

export interface ServicePorts extends Omit<GoodsPorts, 'details' | 'money'> {
  downs: Downs;
  isStaying(source: number, characterId: string): boolean;
}

/** These work outside the circuit breaker: a payment must be tried, and must say how it went. */
export class Services implements CharacterServices {
  readonly goods: Goods;
  /** Of the framework that was last in use, so that money is still owed while that is stopped. */
  private hasMoney = false;
  private groups: { known: KnownGroups | undefined; readAt: number } | undefined;

  constructor(
    private readonly choice: GoodsChoice,
    private readonly ports: ServicePorts,
  ) {
    this.goods = new Goods(choice, { ...ports, details: (source) => this.details(source), money: () => this.money() });
  }

  use(adapter: Adapter): void {
    this.groups = undefined;
    this.goods.forget();
    if (adapter !== none) this.hasMoney = adapter.hasMoney === true || this.choice.oxMoney;
  }

  hasCharacters(): boolean {
    return this.ports.found().adapter !== none;
  }

  isDown(source: number): boolean {
    return this.attempt('tell who is down', () => this.ports.downs.isDown(source)) ?? false;
  }

  isCuffed(source: number): boolean {
    return this.attempt('tell who is handcuffed', () => this.ports.downs.isCuffed(source)) ?? false;
  }

  knownGroups(): KnownGroups | undefined {
    const now = this.ports.now();
    if (this.groups && now - this.groups.readAt < GROUPS_KEPT_MS) return this.groups.known;
    const tables = this.attempt('read its jobs', () => this.ports.found().core?.groups());
    const [job, gang] = [namesIn(tables?.job), namesIn(tables?.gang)];
    this.groups = { known: job.length > 0 ? { job, gang } : undefined, readAt: now };
    return this.groups.known;
  }

  nameOf(source: number): string | undefined {
    return this.attempt('read a name', () => this.ports.found().core?.read(source)?.name);
  }

  money(): Support {
    if (!this.hasMoney) return 'none';
    return this.ports.found().core ? 'ready' : 'stopped';
  }

  readMetadata(source: number): string | undefined {
    const text = this.attempt('read metadata', () => fieldOf(this.details(source)?.metadata, METADATA_KEY));
    return typeof text === 'string' ? text : undefined;
  }

  writeMetadata(source: number, text: string): void {
    const answer = this.attempt('write metadata', () => this.details(source)?.setMetadata?.(METADATA_KEY, text));
    // Qbox may wait for its database, and fail then.
    Promise.resolve(answer).catch((error) => this.complain('write metadata', error));
  }

  private details(source: number): Details | undefined {
    const details = this.ports.found().core?.details(source);
    return details && this.ports.isStaying(source, details.id) ? details : undefined;
  }

  private attempt<Result>(what: string, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      this.complain(what, error);
      return undefined;
    }
  }

  private complain(what: string, error: unknown): void {
    this.ports.complain(`${this.ports.found().adapter.name}: could not ${what}: ${reasonOf(error)}`);
  }
}
