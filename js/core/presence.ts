import { isDelivery, WITH_ENTITY_METRES } from '../shared/rules';
import type { ListListener } from './listener';
import type { List, Task } from './model';
import type { Nearness } from './nearness';
import type { Participants } from './world';

export interface PresenceState {
  isMet: boolean;
  /** It can change with no game saying so: someone may leave, or the entity moves by itself. */
  needsPolling: boolean;
  /** A member who is there. */
  by?: number;
  /** All who are there, unless it is a delivery alone. */
  present?: number[];
}

/** Whether those whom an objective with `arriveWithin` waits for are there: a member, all members, or its entity. */
export class Presence<L extends List> {
  constructor(
    private readonly players: Participants<L>,
    private readonly nearness: Nearness,
    private readonly listener: ListListener<L>,
  ) {}

  /** `isPassing` allows for a delivered entity's speed. */
  read(list: L, task: Task, isPassing = false): PresenceState {
    const { nearness } = this;
    const metres = task.arriveWithin ?? 0;
    const isUndelivered = isDelivery(task) && !nearness.isDelivered(list, task, metres, isPassing);
    if (isDelivery(task) && !task.who) {
      if (isUndelivered) return { isMet: false, needsPolling: Boolean(task.target?.handle) };
      return { isMet: true, needsPolling: true, by: this.takers(list, task).find((one) => this.brings(task, one)) };
    }
    const takers = this.takers(list, task);
    const present = takers.filter((player) => nearness.isNear(list, task, player, metres));
    if (task.who) this.count(list, task, present.length, takers.length);
    const isAnyoneThere = present.length > 0;
    const isMet = isAnyoneThere && !isUndelivered && (!task.who || present.length === takers.length);
    return { isMet, needsPolling: isAnyoneThere, by: present[0], present };
  }

  brings(task: Task, player: number): boolean {
    return this.nearness.areNearEntity(task, [player], WITH_ENTITY_METRES);
  }

  /** Sets the chip of `who`. */
  count(list: L, task: Task, present: number, of = this.takers(list, task).length): void {
    if (task.tally?.[0] === present && task.tally[1] === of) return;
    task.tally = [present, of];
    this.listener.taskChanged(list, task, 'tally');
  }

  private takers(list: L, task: Task): number[] {
    return this.players.viewersOf(list).filter((player) => this.players.may(list, task, player, 'arrive'));
  }
}
