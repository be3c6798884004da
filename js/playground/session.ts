import { createSim, type PageMessage, type Sim } from '../sim/index';
import { EmptyScreen } from './empty-screen';
import { type Heist, LUA_BOX, WITH_INCLUDE } from './heist';
import { Police } from './police';
import type { ConsoleLine, PlaygroundState, Settings } from './protocol';
import { Script } from './script';
import { type Stage, shown } from './seat/play';
import { Seat } from './seat/seat';
import { triggersOf } from './triggers';

const ENDLESS_LOOP_MS = 3000;
const SETTLE_MS = 200;
const IDLE_NATIVE = /\[stand-ins\] (\w+) does nothing here/;

/** Colour code 1 is red. */
function kindOf(line: string): ConsoleLine['kind'] {
  if (line.includes('^1')) return 'error';
  return line.includes('[stand-ins] ') ? 'note' : 'output';
}

export interface Outlet {
  pageMessage(seat: number, message: PageMessage): void;
  print(kind: ConsoleLine['kind'], text: string): void;
}

/** One run of the simulated server: taskui, a framework, the heist and two players. */
export class Session {
  readonly seats: Seat[];
  readonly script: Script;
  readonly #police: Police;
  readonly #emptyScreen: EmptyScreen;

  static async open(heist: Heist, { framework, locale }: Settings, outlet: Outlet): Promise<Session> {
    const sim = await createSim({
      framework: framework !== 'none' && framework,
      convars: { 'taskui:locale': locale },
      standIns: true,
      stallMs: ENDLESS_LOOP_MS,
      unixMs: Date.now(),
    });
    return new Session(sim, heist, outlet);
  }

  private constructor(
    readonly sim: Sim,
    private readonly heist: Heist,
    private readonly outlet: Outlet,
  ) {
    sim.start(LUA_BOX, { manifest: WITH_INCLUDE });
    try {
      heist.start(sim);
    } catch (error) {
      outlet.print('error', `${heist.name} did not start: ${(error as Error).message}`);
    }
    const stage: Stage = {
      framework: sim.framework,
      readLua: (expressions) => sim.lua(LUA_BOX, `return table.pack(${expressions})`),
      note: (text) => this.#note(text),
    };
    this.seats = [0, 1].map(
      (index) => new Seat(sim, index + 1, stage, (message) => outlet.pageMessage(index, message)),
    );
    this.script = new Script(sim, heist.steps);
    this.#police = new Police(sim);
    this.#emptyScreen = new EmptyScreen(sim, heist.name);
    sim.advance(SETTLE_MS);
  }

  get state(): Omit<PlaygroundState, keyof Settings> {
    const { sim, seats } = this;
    const { name } = this.heist;
    const players = seats.map(({ player }) => player);
    return {
      heist: name,
      seats: seats.map(({ player, state }) => ({ ...state, whyEmpty: this.#emptyScreen.explain(player, state) })),
      script: this.script.state,
      triggers: triggersOf(sim, name, players),
      standIns: sim.standIns,
      doesNothing: sim.doesNothing,
      unknownNatives: sim.unknownNatives.sort(),
    };
  }

  adopt({ magnified, police }: Settings): void {
    for (const seat of this.seats) seat.magnify(magnified);
    this.#police.muster(police);
  }

  /** A long wait passes as one hitch. */
  tick(ms: number): void {
    for (const seat of this.seats) seat.tick(ms);
    this.sim.advance(ms, ms);
    this.script.tick(ms);
  }

  /** Prints what the server and the games have printed, less idle natives, which the page lists. */
  flush(): void {
    for (const line of [...this.sim.takeConsole(), ...this.seats.flatMap((seat) => seat.takeLines())]) {
      if (this.sim.unknownNatives.includes(IDLE_NATIVE.exec(line)?.[1] ?? '')) continue;
      this.outlet.print(kindOf(line), line.replace(/\^\d/g, ''));
    }
  }

  #note(text: string): void {
    this.flush();
    this.outlet.print('note', text);
  }

  /** On the server, unless the game of a seat is given. */
  runLua(code: string, game?: number): void {
    const result = (game === undefined ? this.sim : this.seats[game]?.player)?.lua(LUA_BOX, code);
    this.#note(result == null ? 'Lua ran.' : `Lua returned ${shown(result)}`);
  }

  runCommand(line: string): void {
    this.outlet.print('input', `> ${line}`);
    if (!this.sim.command(line)) throw new Error(`No such command: ${line}`);
  }

  restartTaskui(): void {
    const { name } = this.heist;
    const wasRunning = this.sim.state(name) === 'started';
    this.runCommand('restart taskui');
    if (!wasRunning || this.sim.state(name) === 'started') return;
    this.#note(`${name} declares a dependency on taskui, so it was stopped too, as FiveM would.`);
    this.runCommand(`start ${name}`);
  }

  /** The pages count in real time, so they are told where the clocks now stand. */
  skip(seconds: number): void {
    this.sim.advance(seconds * 1000);
    for (const seat of this.seats) seat.pageIsReady();
  }
}
