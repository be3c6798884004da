import type { Action } from './actions';
import type { Heist } from './heist';
import type { Backend } from './http';
import type { Seat } from './seat/seat';
import { Session } from './session';
import { type Convars, LOCALE, type Settings } from './settings';
import { Updates } from './updates';

const TICK_MS = 50;
/** Reading the state asks every script for its targets, so ticks do it only this often. */
const STATE_MS = 200;
const USUAL_SEATS = 2;

/** Keeps a session running in real time while a browser watches, and does what the page asks, one thing at a time. */
export class Playground implements Backend {
  #queue = Promise.resolve();
  #stateAt = 0;
  /** The framework was chosen on the page, and so stays whatever the scripts name. */
  #isFrameworkChosen = false;

  /** It opens on the first of the heists. */
  static async open(heists: Heist[], convars: Convars): Promise<Playground> {
    const [heist] = heists;
    if (!heist) throw new Error('There is no example here. Give the folder of a resource.');
    const updates = new Updates();
    const framework = await heist.readFramework();
    const settings: Settings = { framework, seats: heist.seats ?? USUAL_SEATS, magnified: true, police: 0, convars };
    updates.print('note', `A simulated server is running taskui and ${heist.name}.`);
    const playground = new Playground(heists, heist, updates, settings, await Session.open(heist, settings, updates));
    await playground.#inTurn(() => {});
    playground.#tickFrom(performance.now());
    return playground;
  }

  private constructor(
    private readonly heists: Heist[],
    private heist: Heist,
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

  #publish(): void {
    this.updates.publish({ ...this.session.state, heists: this.heists.map(({ name }) => name) });
  }

  #inTurn(work: () => void | Promise<void>, publishes = true): Promise<void> {
    this.#queue = this.#queue.then(async () => {
      await this.#attempt(work);
      this.session.flush();
      if (publishes) await this.#attempt(() => this.#publish());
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

  async #reopen(reason: string, before: Seat[] = this.session.seats): Promise<void> {
    const old = this.session;
    this.updates.print('note', reason);
    this.session = await Session.open(this.heist, this.settings, this.updates, before);
    old.sim.close();
  }

  async #switchTo(name: string): Promise<void> {
    const heist = this.heists.find((known) => known.name === name);
    if (!heist) throw new Error(`There is no example ${name}.`);
    const framework = await heist.readFramework();
    this.#isFrameworkChosen = false;
    this.heist = heist;
    Object.assign(this.settings, { framework, seats: heist.seats ?? USUAL_SEATS, police: 0 });
    return this.#reopen(`The server started anew, with ${name}.`, []);
  }

  async #reread(reason: string): Promise<void> {
    const { settings } = this;
    const before = settings.framework;
    // The start reports a broken manifest.
    if (!this.#isFrameworkChosen) settings.framework = await this.heist.readFramework().catch(() => before);
    return this.#reopen(
      settings.framework === before ? reason : `${reason} The framework is now ${settings.framework}.`,
    );
  }

  async #apply(action: Action): Promise<void> {
    const { session, settings } = this;
    // A screen may finish loading just after its seat has gone.
    if (action.type === 'ready') return session.seats[action.seat]?.pageIsReady();
    if ('seat' in action) return session.perform(action);
    switch (action.type) {
      case 'heist':
        return this.#switchTo(action.name);
      case 'replay':
        return this.#reread('The server started anew.');
      case 'framework':
        settings.framework = action.framework;
        this.#isFrameworkChosen = true;
        return this.#reopen(`The server started anew, with framework ${action.framework}.`);
      case 'step':
        if (action.index < session.autoplay.state.done) await this.#reopen('The server started anew, to go back.');
        this.session.autoplay.takeThrough(action.index);
        return this.session.redraw();
      case 'autoplay':
        session.autoplay.playing = !session.autoplay.playing;
        return;
      case 'magnify':
        settings.magnified = !settings.magnified;
        return session.redraw();
      case 'seats':
        settings.seats = action.count;
        return session.followSettings();
      case 'police':
        if (settings.framework === 'none') throw new Error('Police need a framework. Choose one first.');
        settings.police = action.count;
        return session.followSettings();
      case 'locale':
        session.runCommand(`set ${LOCALE} "${action.locale}"`);
        return session.restartTaskui();
      case 'restart':
        return session.restartTaskui();
      case 'skip':
        return session.skip(action.seconds);
      case 'tomorrow':
        return session.sim.skipDays();
      case 'console':
        return session.runCommand(action.line, action.typist);
      case 'lua':
        return session.runLua(action.code, action.game);
    }
  }

  perform(action: Action): Promise<void> {
    return this.#inTurn(() => this.#apply(action));
  }

  reload(): Promise<void> {
    return this.#inTurn(() => this.#reread('A file was saved, and the server started anew.'));
  }
}
