import type { Task } from '../../../core/model';
import type { SharedStep, Step, StepHooks, StepRefusal } from '../../../core/step';
import { quoted } from '../../../shared/console-text';
import type { Goods } from '../../../shared/goods';
import { isMoreThanStep } from '../../../shared/work';
import type { Host } from '../../feature';
import type { Connection, ServerList } from '../../model';
import { amountsOf, draw, type Kind, largest, sumOf, toDrawn } from './amounts';
import type { Checks } from './checks';
import { type GoodsService, payeeOf, reasonFor } from './service';
import type { Stock } from './stock';

type ServerStep = Step<ServerList>;

const hasGoods = ({ requires, takes, gives }: Task): boolean => Boolean(requires || takes || gives);

/** A count that does not lead to a goal could be asked for without end. */
function isEndless({ task: { counter, counterGoal }, change }: ServerStep): boolean {
  return change === 1 && !(counter && counterGoal !== undefined && counterGoal > counter.current);
}

/** `requires`, `takes` and `gives`, on every way in which a player takes a step. */
export class GoodsSteps implements StepHooks<ServerList> {
  /** The resources whose steps have moved goods. */
  private readonly known = new Set<string>();

  constructor(
    private readonly host: Pick<Host, 'core' | 'roster' | 'store' | 'words' | 'ports' | 'log'>,
    private readonly stock: Stock,
    private readonly checks: Checks,
    private readonly goods: GoodsService,
  ) {}

  refuseStep(step: ServerStep | SharedStep<ServerList>): StepRefusal {
    if (step.way === 'shared' || !hasGoods(step.task)) return undefined;
    const { task } = step;
    const connection = this.host.roster.find(step.player);
    if (!connection || isMoreThanStep(task, step.change) || isEndless(step)) return true;
    return this.checks.refusalOf(connection, step.isFree ? { requires: task.requires } : task);
  }

  chargeStep(step: ServerStep): StepRefusal {
    const { host, goods } = this;
    const { list, task } = step;
    const connection = task.takes && !step.isFree && host.roster.find(step.player);
    if (!connection) return undefined;
    const { person } = connection;
    const taken = goods.take(connection, task.takes, reasonFor(list), list.id);
    if (!taken) return goods.lacks(connection, undefined, task.takes) ?? host.words().goodsUnavailable;
    // Other scripts hear of what was taken, and may have ended the objective.
    if (connection.person === person && host.core.steps.isPossible(step)) return undefined;
    goods.owe(list.id, payeeOf(person), taken, reasonFor(list));
    return true;
  }

  stepTaken(step: ServerStep): void {
    const { list, task } = step;
    const connection = (task.gives || task.takes) && !step.isFree && this.host.roster.find(step.player);
    if (!connection) return;
    this.give(step, connection, this.host.store.storeNow(list));
    const hasGiven = largest(step.gave).size > 0;
    if (hasGiven || task.takes) this.mentionOnce(step, hasGiven ? 'gives' : 'takes');
  }

  /** For a minigame that was lost: only what has a `chance` is at stake. */
  takeOnLoss({ list, task, player, isFree }: ServerStep): void {
    const connection = !isFree && this.host.roster.find(player);
    const atStake = amountsOf(task.takes, (amount) =>
      typeof amount === 'object' && amount.chance !== undefined ? draw(amount) : 0,
    );
    // Each by itself, so that handing one away during the minigame does not save the others.
    for (const entry of atStake) {
      const one: Goods = toDrawn(sumOf([entry]));
      if (connection && !this.goods.lacks(connection, one, undefined))
        this.goods.take(connection, one, reasonFor(list), list.id);
    }
  }

  /** An older script may have a `gives` of its own, which it hands out itself. */
  private mentionOnce({ list: { owner, id }, task }: ServerStep, name: 'gives' | 'takes'): void {
    const { ports, log } = this.host;
    if (this.known.has(owner)) return;
    this.known.add(owner);
    if (ports.namesVersion(owner)) return;
    const field = `${name} of objective ${quoted(task.id)} in list ${quoted(id)}`;
    const cure =
      "If the field is the script's own, put taskui_version '1.2' in its manifest; if not, taskui_version '1.3'";
    log.say(`${owner}: ${field} moved goods, as a field of taskui 1.3. ${cure}`);
  }

  private give(step: ServerStep, connection: Connection, isStored: boolean): void {
    const { stock, goods } = this;
    const { list, task } = step;
    const drawn = stock.resolved(amountsOf(task.gives, draw));
    const holdings = drawn.size > 0 ? stock.holdingsOf(connection) : undefined;
    const [now, later] = [new Map<Kind, number>(), new Map<Kind, number>()];
    for (const [kind, amount] of drawn) {
      const hasNoPlace = holdings && stock.supportOf(holdings, kind) === 'none';
      // With no framework money, a payment's event is how cash and bank reach the player.
      if (hasNoPlace && kind !== 'cash' && kind !== 'bank') continue;
      (hasNoPlace || !isStored ? later : now).set(kind, amount);
    }
    step.gave = toDrawn(sumOf([...now, ...later]));
    const payee = payeeOf(connection.person);
    goods.give(connection, now, list.id, reasonFor(list), holdings);
    goods.oweTo(payee, later, list.id, reasonFor(list), !isStored);
  }
}
