import { inspect } from 'node:util';
import { createSim, type PageMessage, type Sim } from '../sim/index';
import { type Heist, WITH_INCLUDE } from './heist';
import type { ConsoleLine, FrameworkChoice, PlaygroundState } from './protocol';
import { Script } from './script';
import { Seat } from './seat';

const LUA_BOX = 'lua_box';
const ENDLESS_LOOP_MS = 3000;
const SETTLE_MS = 200;

export interface Outlet {
  pageMessage(seat: number, message: PageMessage): void;
  print(kind: ConsoleLine['kind'], text: string): void;
}

/** One run of the simulated server: taskui, a framework, the heist and two players. */
export class Session {
  readonly seats: Seat[];
  readonly script: Script;
  readonly #standIns: string[] = [];

  static async open(heist: Heist, framework: FrameworkChoice, outlet: Outlet): Promise<Session> {
    const sim = await createSim({
      framework: framework !== 'none' && framework,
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
    sim.start(LUA_BOX, { manifest: WITH_INCLUDE, serverLua: '' });
    try {
      this.#standIns = heist.start(sim);
    } catch (error) {
      outlet.print('error', `${heist.name} did not start: ${(error as Error).message}`);
    }
    this.seats = [0, 1].map((index) => new Seat(sim, index + 1, (message) => outlet.pageMessage(index, message)));
    this.script = new Script(sim, heist.steps);
    sim.advance(SETTLE_MS);
  }

  get state(): Omit<PlaygroundState, 'magnified'> {
    const { sim, seats } = this;
    const { name } = this.heist;
    const isRunning = sim.state(name) === 'started';
    const commands = isRunning ? [...sim.commands(name), ...seats.flatMap((seat) => seat.commands(name))] : [];
    return {
      heist: name,
      framework: sim.framework?.name ?? 'none',
      seats: seats.map((seat) => seat.state),
      script: this.script.state,
      commands: [...new Set(commands)],
      netEvents: isRunning ? sim.netEvents(name) : [],
      unknownNatives: sim.unknownNatives.sort(),
      standIns: this.#standIns,
    };
  }

  /** Prints what the server and the games have printed. Colour code 1 is red. */
  flush(): void {
    for (const line of [...this.sim.takeConsole(), ...this.seats.flatMap((seat) => seat.takeLines())]) {
      this.outlet.print(line.includes('^1') ? 'error' : 'output', line.replace(/\^\d/g, ''));
    }
  }

  runLua(code: string): void {
    const result = this.sim.lua(LUA_BOX, code);
    this.flush();
    this.outlet.print('note', result == null ? 'Lua ran.' : `Lua returned ${inspect(result, { depth: 6 })}`);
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
    this.flush();
    this.outlet.print('note', `${name} declares a dependency on taskui, so it was stopped too, as FiveM would.`);
    this.runCommand(`start ${name}`);
  }

  /** The pages count in real time, so they are told where the clocks now stand. */
  skip(seconds: number): void {
    this.sim.advance(seconds * 1000);
    for (const seat of this.seats) seat.pageIsReady();
  }
}
