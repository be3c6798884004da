import type { Heist } from './heist';
import type { Backend } from './http';
import type { Action, FrameworkChoice } from './protocol';
import { Session } from './session';
import { Updates } from './updates';

const TICK_MS = 50;

/** Keeps a session running in real time while a browser watches, and does what the page asks, one thing at a time. */
export class Playground implements Backend {
  #magnified = true;
  #queue = Promise.resolve();

  static async open(heist: Heist): Promise<Playground> {
    const updates = new Updates();
    updates.print('note', `A simulated server is running taskui and ${heist.name}.`);
    const playground = new Playground(heist, updates, await Session.open(heist, heist.framework, updates));
    await playground.#inTurn(() => playground.#applyScale());
    playground.#tickFrom(performance.now());
    return playground;
  }

  private constructor(
    private readonly heist: Heist,
    readonly updates: Updates,
    private session: Session,
  ) {}

  #inTurn(work: () => void | Promise<void>): Promise<void> {
    this.#queue = this.#queue.then(async () => {
      const failure = await Promise.resolve()
        .then(work)
        .catch((error: Error) => error);
      this.session.flush();
      if (failure) this.updates.print('error', failure.message);
      this.updates.publish({ ...this.session.state, magnified: this.#magnified });
    });
    return this.#queue;
  }

  /** Time that the machine spent asleep, or on an endless loop, passes as one hitch. */
  #tickFrom(last: number): void {
    setTimeout(async () => {
      const elapsed = Math.max(1, Math.round(performance.now() - last));
      if (this.updates.isWatched) {
        await this.#inTurn(() => {
          this.session.sim.advance(elapsed, elapsed);
          this.session.script.tick(elapsed);
        });
      }
      this.#tickFrom(last + elapsed);
    }, TICK_MS);
  }

  #applyScale(): void {
    for (const seat of this.session.seats) seat.magnify(this.#magnified);
  }

  async #reopen(reason: string, framework: FrameworkChoice = this.session.state.framework): Promise<void> {
    const old = this.session;
    this.updates.print('note', reason);
    this.session = await Session.open(this.heist, framework, this.updates);
    for (const [index, state] of old.state.seats.entries()) this.session.seats[index]?.resume(state);
    this.#applyScale();
    old.sim.close();
  }

  async #apply(action: Action): Promise<void> {
    const { session } = this;
    if ('seat' in action) return session.seats[action.seat]?.perform(action);
    switch (action.type) {
      case 'replay':
        return this.#reopen('The server started anew.');
      case 'framework':
        return this.#reopen(`The server started anew, with framework ${action.framework}.`, action.framework);
      case 'step':
        if (action.index < session.script.state.done) await this.#reopen('The server started anew, to go back.');
        return this.session.script.takeThrough(action.index);
      case 'autoplay':
        session.script.playing = !session.script.playing;
        return;
      case 'magnify':
        this.#magnified = !this.#magnified;
        return this.#applyScale();
      case 'restart':
        return session.restartTaskui();
      case 'skip':
        return session.skip(action.seconds);
      case 'console':
        return session.runCommand(action.line);
      case 'lua':
        return session.runLua(action.code);
    }
  }

  perform(action: Action): Promise<void> {
    return this.#inTurn(() => this.#apply(action));
  }

  reload(): Promise<void> {
    return this.#inTurn(() => this.#reopen(`${this.heist.name} was saved, and the server started anew.`));
  }
}
