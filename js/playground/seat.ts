import { randomUUID } from 'node:crypto';
import { PAGE_READY } from '../shared/page';
import type { PageMessage, Player, Sim } from '../sim/index';
import type { SeatAction, SeatState } from './protocol';

/** The screens are smaller than a monitor, and the page is sized by its height. */
const MAGNIFIED_SCALE = 1.8;

function parseCoords(text: string): Player['coords'] {
  const numbers = text.replace(/^\s*vec\w*/, '').match(/-?\d*\.?\d+/g) ?? [];
  const [x, y, z] = numbers.map(Number);
  if (x === undefined || y === undefined || z === undefined) throw new Error('A position is three numbers: x, y, z.');
  return { x, y, z };
}

function parseArguments(text: string): unknown[] {
  try {
    return JSON.parse(`[${text}]`);
  } catch {
    throw new Error(`Arguments are JSON values between commas, such as 1, "vault", {"bags": 2}. This is not: ${text}`);
  }
}

/** One of the two players, through reconnections. */
export class Seat {
  #player: Player;
  #loggedIn = true;
  #job = 'unemployed';
  #magnified = false;
  #pageLoad = randomUUID();

  constructor(
    private readonly sim: Sim,
    private readonly number: number,
    private readonly onPageMessage: (message: PageMessage) => void,
  ) {
    this.#player = this.#join(new Map());
  }

  #join(kvp: Player['kvp']): Player {
    const player = this.sim.join({ license: `license:playground${this.number}`, page: false, kvp });
    const loadPage = (): void => {
      this.#pageLoad = randomUUID();
    };
    loadPage();
    player.onPageLoad(loadPage);
    player.onPageMessage(this.onPageMessage);
    this.#logIn(player);
    return player;
  }

  #logIn(player: Player): void {
    this.sim.framework?.login(player, `character${this.number}`);
    this.#loggedIn = true;
  }

  get state(): SeatState {
    const { id, paused, coords } = this.#player;
    return {
      serverId: id,
      loggedIn: this.#loggedIn,
      job: this.#job,
      paused,
      coords: [coords.x, coords.y, coords.z].map((value) => Number(value.toFixed(2))).join(', '),
      pageLoad: this.#pageLoad,
    };
  }

  /** Takes up the job and the place that this player had on the server before. */
  resume({ job, coords }: SeatState): void {
    this.#player.coords = parseCoords(coords);
    if (this.sim.framework && job !== this.#job) this.#setJob(job);
  }

  commands(resource: string): string[] {
    return this.#player.commands(resource);
  }

  /** The game's console and chat since the last take. */
  takeLines(): string[] {
    const { console, chat } = this.#player;
    return [
      ...console.splice(0).map((line) => `[player ${this.number}, F8] ${line}`),
      ...chat.splice(0).map((line) => `[player ${this.number}, chat] ${line}`),
    ];
  }

  pageIsReady(): void {
    if (this.sim.state('taskui') === 'started') this.#player.nuiCallback(PAGE_READY, {});
  }

  magnify(on: boolean): void {
    if (on === this.#magnified) return;
    this.#magnified = on;
    const { console, chat } = this.#player;
    const [printed, said] = [console.length, chat.length];
    this.#player.command(`taskhud scale ${on ? MAGNIFIED_SCALE : 1}`);
    // Nobody typed the command, so its answer would only puzzle.
    [console.length, chat.length] = [printed, said];
  }

  #setJob(job: string): void {
    const { framework } = this.sim;
    if (!framework) throw new Error('Jobs need a framework. Choose one first.');
    if (job === 'unemployed') framework.removeJob(this.#player);
    else framework.setJob(this.#player, job);
    this.#job = job;
  }

  #setLoggedIn(wanted: boolean): void {
    const { framework } = this.sim;
    if (!framework) throw new Error('Characters need a framework. Choose one first.');
    if (wanted === this.#loggedIn) return;
    if (wanted) this.#logIn(this.#player);
    else framework.logout(this.#player);
    this.#loggedIn = wanted;
  }

  #reconnect(): void {
    const { kvp, coords } = this.#player;
    this.#player.drop();
    this.#player = this.#join(kvp);
    this.#player.coords = coords;
  }

  perform(action: SeatAction): void {
    const player = this.#player;
    switch (action.type) {
      case 'ready':
        this.pageIsReady();
        break;
      case 'respawn':
        if (this.sim.framework) this.sim.framework.respawn(player);
        else player.respawn();
        break;
      case 'toggle':
        player.press(player.keys.get('+taskui_toggle')?.key ?? 'K');
        break;
      case 'pause':
        player.paused = !player.paused;
        break;
      case 'reconnect':
        this.#reconnect();
        break;
      case 'login':
      case 'logout':
        this.#setLoggedIn(action.type === 'login');
        break;
      case 'job':
        this.#setJob(action.job);
        break;
      case 'move':
        player.coords = parseCoords(action.coords);
        break;
      case 'command':
        player.command(`${action.name} ${action.args}`.trim());
        break;
      case 'netEvent':
        player.emitNet(action.name, ...parseArguments(action.args));
        break;
    }
  }
}
