import type { Player, Sim } from '../sim/index';
import type { Seat } from './seat/seat';

/** Keeps the players who have chosen to be in the party in one, through reconnections. */
export class Party {
  #members: Player[] = [];

  constructor(private readonly sim: Sim) {}

  update(seats: readonly Seat[]): void {
    const members = seats.filter(({ isInParty }) => isInParty).map(({ player }) => player);
    const left = this.#members.filter((player) => !members.includes(player));
    if (left.length === 0 && members.length === this.#members.length) return;
    for (const player of left) this.sim.formParty(player);
    this.sim.formParty(...members);
    this.#members = members;
  }
}
