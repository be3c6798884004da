import type { Heist } from './heist';
import type { Backend } from './http';
import type { Action, Settings } from './protocol';
import { Session } from './session';
import { Updates } from './updates';

const TICK_MS = 50;
/** Reading the state asks every script for its targets, so ticks do it only this often. */
const STATE_MS = 200;

/** Keeps a session running in real time while a browser watches, and does what the page asks, one thing at a time. */
export class Playground implements Backend {
  #queue = Promise.resolve();
  #stateAt = 0;

  static async open(heist: Heist): Promise<Playground> {
    const updates = new Updates();
    const settings: Settings = { framework: heist.framework, magnified: true, police: 0, locale: 'en' };
    updates.print('note', `A simulated server is running taskui and ${heist.name}.`);
    const playground = new Playground(heist, updates, settings, await Session.open(heist, settings, updates));
    await playground.#inTurn(() => playground.session.adopt(settings));
    playground.#tickFrom(performance.now());
    return playground;
  }

  private constructor(
    private readonly heist: Heist,
    readonly updates: Updates,
    private readonly settings: Settings,
    private session: Session,
  ) {}

  /** Whatever fails is printed, and the playground carries on. */
  async #attempt(work: () => void | Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.session.flush();
      this.updates.print('error', (error as Error).message);
    }
  }

  #inTurn(work: () => void | Promise<void>, publishes = true): Promise<void> {
    this.#queue = this.#queue.then(async () => {
      await this.#attempt(work);
      if (publishes) await this.#attempt(() => this.updates.publish({ ...this.session.state, ...this.settings }));
      this.session.flush();
      this.updates.sendLines();
    });
    return this.#queue;
  }

  #tickFrom(last: number): void {
    setTimeout(async () => {
      const elapsed = Math.max(1, Math.round(performance.now() - last));
      const publishes = last - this.#stateAt >= STATE_MS;
      if (publishes) this.#stateAt = last;
      if (this.updates.isWatched) await this.#inTurn(() => this.session.tick(elapsed), publishes);
      this.#tickFrom(last + elapsed);
    }, TICK_MS);
  }

  async #reopen(reason: string): Promise<void> {
    const old = this.session;
    this.updates.print('note', reason);
    this.session = await Session.open(this.heist, this.settings, this.updates);
    old.sim.close();
    this.session.adopt(this.settings);
    for (const [index, seat] of old.seats.entries()) this.session.seats[index]?.resume(seat);
  }

  async #apply(action: Action): Promise<void> {
    const { session, settings } = this;
    if ('seat' in action) return session.seats[action.seat]?.perform(action);
    switch (action.type) {
      case 'replay':
        return this.#reopen('The server started anew.');
      case 'framework':
        settings.framework = action.framework;
        return this.#reopen(`The server started anew, with framework ${action.framework}.`);
      case 'step':
        if (action.index < session.script.state.done) await this.#reopen('The server started anew, to go back.');
        return this.session.script.takeThrough(action.index);
      case 'autoplay':
        session.script.playing = !session.script.playing;
        return;
      case 'magnify':
        settings.magnified = !settings.magnified;
        return session.adopt(settings);
      case 'police':
        if (settings.framework === 'none') throw new Error('Police need a framework. Choose one first.');
        settings.police = action.count;
        return session.adopt(settings);
      case 'locale':
        settings.locale = action.locale;
        session.sim.setConvar('taskui:locale', action.locale);
        return session.restartTaskui();
      case 'restart':
        return session.restartTaskui();
      case 'skip':
        return session.skip(action.seconds);
      case 'console':
        return session.runCommand(action.line);
      case 'lua':
        return session.runLua(action.code, action.game);
    }
  }

  perform(action: Action): Promise<void> {
    return this.#inTurn(() => this.#apply(action));
  }

  reload(): Promise<void> {
    return this.#inTurn(() => this.#reopen('A file was saved, and the server started anew.'));
  }
}
