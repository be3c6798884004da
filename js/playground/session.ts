import { createSim, type Player, type Sim } from '../sim/index';
import type { SeatAction } from './actions';
import { Autoplay } from './autoplay';
import { EmptyScreen } from './empty-screen';
import { entitiesOf } from './entities';
import { FastForward } from './fast-forward';
import { type Heist, LUA_BOX, OBSERVER, WITH_INCLUDE } from './heist';
import { type Outlet, Output } from './output';
import { forBrowser } from './page-messages';
import { Party } from './party';
import { Police } from './police';
import type { PlaygroundState } from './protocol';
import { missionsOf } from './queries';
import { goesAlong, morePolice } from './seat/next';
import { type SeatContext, shown } from './seat/play';
import { Seat } from './seat/seat';
import { DEBUG, LOCALE, rememberConvar, type Settings } from './settings';
import { triggersOf } from './triggers';

const ENDLESS_LOOP_MS = 3000;
const SETTLE_MS = 200;
/** So much time in one tick is a hitch, or a step that fast-forwards. */
const SKIP_MS = 400;

/** One run of the simulated server: taskui, a framework, the heist and the players. */
export class Session {
  readonly seats: Seat[] = [];
  readonly autoplay: Autoplay;
  readonly #police: Police;
  readonly #party: Party;
  readonly #fastForward: FastForward;
  readonly #output: Output;
  readonly #emptyScreen: EmptyScreen;
  readonly #context: SeatContext;

  /** The players keep the position, job and settings that they had in the seats `before`. */
  static async open(heist: Heist, settings: Settings, outlet: Outlet, before: Seat[] = []): Promise<Session> {
    const sim = await createSim({
      start: false,
      framework: false,
      convars: { [DEBUG]: true },
      standIns: true,
      stallMs: ENDLESS_LOOP_MS,
      unixMs: Date.now(),
    });
    for (const [name, { value, replicated }] of settings.convars) sim.setConvar(name, value, replicated);
    if (settings.framework !== 'none') sim.startFramework(settings.framework);
    sim.start('taskui');
    return new Session(sim, heist, settings, outlet, before);
  }

  private constructor(
    readonly sim: Sim,
    private readonly heist: Heist,
    private readonly settings: Settings,
    private readonly outlet: Outlet,
    before: Seat[],
  ) {
    this.#output = new Output(sim, settings.convars, outlet);
    for (const name of [OBSERVER, LUA_BOX]) sim.start(name, { manifest: WITH_INCLUDE });
    try {
      heist.start(sim);
      sim.framework?.startVehicleKeys();
    } catch (error) {
      this.#output.print(`^1${heist.name} did not start: ${(error as Error).message}`);
    }
    this.#context = {
      sim,
      readLua: (expressions) => sim.lua(LUA_BOX, `return table.pack(${expressions})`),
      note: (text) => this.#note(text),
    };
    this.autoplay = new Autoplay(sim, heist.steps, () => this.#players.filter(({ connected }) => connected));
    this.#police = new Police(sim);
    this.#party = new Party(sim);
    this.#fastForward = new FastForward(sim, this.seats);
    this.#emptyScreen = new EmptyScreen(sim, heist.name, this.#output);
    this.followSettings(before);
    sim.advance(SETTLE_MS);
    // Steps read what the players see, and may be taken before the browser has loaded their screens.
    this.redraw();
    this.flush();
    this.#output.keepProblem();
  }

  get #players(): Player[] {
    return this.seats.map(({ player }) => player);
  }

  get state(): Omit<PlaygroundState, 'heists'> {
    const { sim, seats } = this;
    const autoplay = this.autoplay.state;
    if (this.#players.some((player) => player.sees().length > 0)) this.#output.clearProblem();
    const { framework, magnified, police, convars } = this.settings;
    const missions = missionsOf(sim, this.#players);
    return {
      heist: this.heist.name,
      framework,
      magnified,
      police,
      locale: convars.get(LOCALE)?.value ?? 'en',
      seats: seats.map(({ player, state }, seat) => ({
        ...state,
        next: [
          ...morePolice(
            player,
            missions.map(({ gates }) => gates[seat] ?? false),
            police,
          ),
          ...state.next,
        ],
        whyEmpty: this.#emptyScreen.explain(player, state, autoplay),
      })),
      entities: entitiesOf(sim, this.#players),
      rate: this.#fastForward.rate,
      items: Object.keys(sim.framework?.knownItems() ?? {}).sort(),
      unknownItems: sim.unknownItems,
      missions,
      date: new Date(sim.unixMs).toDateString(),
      autoplay,
      triggers: triggersOf(sim, [this.heist.name, LUA_BOX], this.#players),
      standIns: sim.standIns,
      doesNothing: sim.doesNothing,
      unknownNatives: sim.unknownNatives.sort(),
    };
  }

  seat(index: number): Seat {
    const seat = this.seats[index];
    if (!seat) throw new Error(`There is no player ${index + 1}.`);
    return seat;
  }

  /** Lets players join or leave until there are as many as the settings ask for. */
  followSettings(before: Seat[] = []): void {
    const { seats, settings } = this;
    for (const { player } of seats.splice(settings.seats)) player.drop();
    for (let index = seats.length; index < settings.seats; index++) {
      const seat = new Seat(this.#context, index + 1, before[index], (message) =>
        this.outlet.pageMessage(index, forBrowser(message, settings.magnified && !seats[index]?.player.journal)),
      );
      seats.push(seat);
    }
    this.#police.setCount(settings.police);
  }

  /** A long wait passes as one hitch. */
  tick(ms: number): void {
    const { now } = this.sim;
    this.sim.advance(ms, ms);
    this.#party.update(this.seats);
    this.#fastForward.tick(ms);
    this.autoplay.tick(ms);
    if (this.sim.now - now >= SKIP_MS) this.redraw();
  }

  /** A player's action. An error of an earlier one no longer explains an empty screen. */
  perform(action: SeatAction): void {
    const { now } = this.sim;
    this.#output.dropPassingProblem();
    const seat = this.seat(action.seat);
    const along = this.seats.filter(
      ({ player }) => action.type === 'drive' && goesAlong(this.sim, seat.player, player),
    );
    for (const one of [seat, ...along]) one.perform(action);
    if (this.sim.now - now >= SKIP_MS) this.redraw();
  }

  skip(seconds: number): void {
    const { now } = this.sim;
    const hasEnded = this.#fastForward.skip(seconds * 1000);
    if (hasEnded)
      this.#note(`The skip stopped after ${Math.round((this.sim.now - now) / 1000)} s, because a list ended.`);
    this.redraw();
  }

  /** The pages count in real time, so after a skip they must be told where the clocks stand. */
  redraw(): void {
    for (const seat of this.seats) seat.redraw();
  }

  /** Prints what the server and the games have printed. */
  flush(): void {
    const lines = [...this.sim.takeConsole(), ...this.seats.flatMap((seat) => seat.takeLines())];
    for (const line of lines) this.#output.print(line);
  }

  #note(text: string): void {
    this.flush();
    this.outlet.print('note', text);
  }

  /** On the server, unless the game of a seat is given. */
  runLua(code: string, game?: number): void {
    const result = (game === undefined ? this.sim : this.seat(game).player).lua(LUA_BOX, code);
    this.#note(result == null ? 'Lua ran.' : `Lua returned ${shown(result)}`);
  }

  /** A line with a slash is a player's command, if that player can run it. */
  runCommand(line: string, typist = 0): void {
    this.outlet.print('input', `> ${line}`);
    if (line.trim().startsWith('/') && this.seat(typist).tryCommand(line.trim())) return;
    if (!this.sim.command(line)) throw new Error(`No such command: ${line}`);
    rememberConvar(this.settings.convars, line);
    // A framework that was restarted has forgotten them.
    this.#police.setCount(this.settings.police);
  }

  restartTaskui(): void {
    const { name } = this.heist;
    const wasRunning = this.sim.state(name) === 'started';
    this.runCommand('restart taskui');
    if (!wasRunning || this.sim.state(name) === 'started') return;
    this.#note(`${name} declares a dependency on taskui, so it was stopped too, as FiveM would.`);
    this.runCommand(name.includes(' ') ? `start "${name}"` : `start ${name}`);
  }
}
