import type { Player, Sim } from '../sim/index';

/** Officers on duty who have no game and no screen. Heists count them before they start. */
export class Police {
  readonly #officers: Player[] = [];

  constructor(private readonly sim: Sim) {}

  muster(count: number): void {
    const { framework } = this.sim;
    for (const officer of this.#officers.splice(count)) officer.drop();
    while (framework && this.#officers.length < count) {
      const officer = this.sim.join({ client: false, record: false });
      framework.login(officer, `officer${this.#officers.push(officer)}`);
      framework.setJob(officer, 'police');
    }
  }
}
