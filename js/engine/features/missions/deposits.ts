import * as z from 'zod';
import type { Id } from '../../../shared/api/values';
import type { DrawnGoods } from '../../../shared/goods';
import { asKey } from '../../../shared/second-store';
import type { Feature, Host } from '../../feature';
import type { Connection, ServerList } from '../../model';
import type { GoodsService } from '../goods/service';
import type { Mission } from './definition';
import { FORMAT, textOf } from './format';

const PREFIX = 'deposit:';
/** Seldom enough not to switch storage off. */
const RETRY_MS = 30_000;

const amount = z.int().min(0);
const deposit = z.object({
  key: z.string().optional(),
  name: z.string().optional(),
  goods: z.object({
    cash: amount,
    bank: amount,
    dirty: amount.optional(),
    items: z.record(z.string(), amount).optional(),
  }),
  /** They have left the server since, so the framework has saved them without it. */
  isSaved: z.boolean().optional(),
});
const record = z.object({
  format: z.literal(FORMAT),
  list: z.union([z.string(), z.number()]),
  reason: z.string(),
  deposits: z.array(deposit),
});

type Stored = Omit<z.infer<typeof record>, 'format'>;

const keyOf = (id: Id): string => PREFIX + asKey(`${id}`);

/** What a mission `takes` at its start. It is owed back if the run ends with no outcome, or its entity cannot be made. */
export class Deposits implements Feature {
  private hasRecovered = false;

  constructor(
    private readonly host: Pick<Host, 'store' | 'core' | 'scheduler'>,
    private readonly goods: GoodsService,
  ) {}

  /** From all, or from none. Gives the player from whom it could not be had. */
  take({ name, data }: Mission, players: Connection[], list: Id): Connection | undefined {
    const stored: Stored = { list, reason: `taskui: ${name} (${list})`, deposits: [] };
    for (const player of data.takes ? players : []) {
      const { key, name } = player.person;
      const goods: DrawnGoods | undefined = this.goods.take(player, data.takes, stored.reason, list);
      if (goods) stored.deposits.push({ key, name, goods });
      else {
        this.oweBack(stored);
        return player;
      }
    }
    if (data.takes) this.host.store.records.write(keyOf(list), textOf(stored));
    return undefined;
  }

  /** The record is erased first, so that a crash cannot have it owed twice. While storage fails, the refund waits. */
  refund(id: Id, isRunErased = (): boolean => true): void {
    const { store, scheduler } = this.host;
    const stored = this.read(keyOf(id));
    if (!stored) return;
    const attempt = (): void => {
      if (isRunErased() && store.records.remove(keyOf(id))) this.oweBack(stored);
      else scheduler.after(RETRY_MS, attempt);
    };
    attempt();
  }

  decided(list: ServerList): void {
    if (!list.run?.hasDeposit) return;
    if (list.outcome === 'failed' && list.isUnmade) this.refund(list.id);
    else this.host.store.records.remove(keyOf(list.id));
  }

  removed(list: ServerList): void {
    // A stored run must not come back after a crash, once its price has been returned.
    if (list.run?.hasDeposit && !list.outcome) this.refund(list.id, () => this.host.store.flush(`${list.id}`));
  }

  playerDropped({ person }: Connection): void {
    for (const list of person.shown) {
      const stored = list.run?.hasDeposit && !list.outcome && this.read(keyOf(list.id));
      if (!stored) continue;
      for (const one of stored.deposits) if (one.key === person.key) one.isSaved = true;
      this.host.store.records.write(keyOf(list.id), textOf(stored));
    }
  }

  /**
   * For runs that ended with the server. Call it only after lists have been restored. After a crash the framework may
   * not have saved the loss, so only those who had left before it are owed.
   */
  recover(): void {
    if (this.hasRecovered) return;
    this.hasRecovered = true;
    const { store, core } = this.host;
    for (const key of store.records.keys(PREFIX)) {
      const stored = this.read(key);
      if (!stored || core.registry.find(stored.list) || !store.records.remove(key)) continue;
      this.oweBack({ ...stored, deposits: stored.deposits.filter(({ isSaved }) => isSaved) });
    }
  }

  private read(key: string): Stored | undefined {
    return this.host.store.records.read(key, record, FORMAT);
  }

  private oweBack({ list, reason, deposits }: Stored): void {
    for (const { key, name, goods } of deposits) this.goods.owe(list, { key, name }, goods, reason);
  }
}
