import type { Task } from '../../../core/model';
import { Poller } from '../../../core/poller';
import { type Obstacles, Update } from '../../../shared/wire';
import type { Feature, Host } from '../../feature';
import type { Connection, ServerList } from '../../model';

const LOOK_MS = 1000;
const NONE = JSON.stringify({});

const hasPrompt = ({ tasks }: ServerList): boolean => tasks.some((task) => task.interact && task.inPlay);

/**
 * Tells a player's game why the prompt's key would do nothing. No game knows its routing bucket, and one whose framework
 * is in a renamed folder does not know that its player is down. Only players who may see a prompt are looked at.
 */
export class ObstacleWatch implements Feature {
  private readonly poller: Poller<Connection>;
  /** As JSON. Absent for a game that has never been told of any. */
  private readonly sent = new WeakMap<Connection, string>();
  private readonly wanted = new WeakMap<Connection, () => boolean>();

  constructor(private readonly host: Pick<Host, 'ports' | 'scheduler'>) {
    this.poller = new Poller(host.scheduler);
  }

  /** For what is no objective, such as a start place. */
  watchWhile(player: Connection, isWanted: () => boolean): void {
    this.wanted.set(player, isWanted);
    this.watch(player);
  }

  viewerMoved(list: ServerList, player: Connection): void {
    if (this.canBlock(list) && hasPrompt(list)) this.watch(player);
  }

  restored(list: ServerList): void {
    if (this.canBlock(list) && hasPrompt(list)) for (const player of list.viewers.keys()) this.watch(player);
  }

  playChanged(list: ServerList, task: Task): void {
    if (task.interact) this.restored(list);
  }

  taskChanged(list: ServerList, task: Task, field: keyof Task): void {
    if (field === 'interact') this.playChanged(list, task);
  }

  headerChanged(list: ServerList, field: keyof ServerList): void {
    if (field === 'bucket') this.restored(list);
  }

  resynced(player: Connection): void {
    if (!this.sent.has(player)) return;
    this.sent.set(player, '');
    this.watch(player);
  }

  playerDropped(player: Connection): void {
    this.poller.stop(player);
  }

  private canBlock({ bucket }: ServerList): boolean {
    return bucket !== undefined || this.host.ports.characters().hasCharacters();
  }

  private watch(player: Connection): void {
    if (player.connected) this.poller.start(player, LOOK_MS, () => (this.look(player) ? LOOK_MS : undefined));
  }

  /** Gives whether to look again. The last look clears what the game was told. */
  private look(player: Connection): boolean {
    const lists = [...player.screen].filter((list) => this.canBlock(list) && hasPrompt(list));
    const hasCharacters = this.host.ports.characters().hasCharacters();
    const matters = lists.length > 0 || (hasCharacters && Boolean(this.wanted.get(player)?.()));
    const obstacles = matters ? this.obstaclesOf(player, lists) : {};
    const text = JSON.stringify(obstacles);
    if (text !== (this.sent.get(player) ?? NONE)) {
      this.sent.set(player, text);
      this.host.ports.transport.send([Update.obstacles, obstacles], [player]);
    }
    return matters;
  }

  private obstaclesOf({ source }: Connection, lists: ServerList[]): Obstacles {
    const { players, characters } = this.host.ports;
    const elsewhere = lists.filter(({ bucket }) => bucket !== undefined && bucket !== players.bucketOf(source));
    return {
      ...(characters().isDown(source) && { isDown: true }),
      ...(characters().isCuffed(source) && { isCuffed: true }),
      ...(elsewhere.length > 0 && { elsewhere: elsewhere.map(({ serial }) => serial) }),
    };
  }
}
