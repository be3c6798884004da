import { isWithin, type Point } from '../../../shared/distance';
import type { Host } from '../../feature';
import type { ServerList } from '../../model';

const VISIT_METRES = 100;
/** So that a list's members are read once a round, however many entities it has. */
const KEEP_MS = 950;

/** Whether a member has come to an entity, after which it is not made again. */
export class Visits {
  private readonly read = new WeakMap<ServerList, { at: number; positions: Point[] }>();

  constructor(private readonly host: Pick<Host, 'ports' | 'scheduler'>) {}

  isNear(list: ServerList, place: Point, keepMs = KEEP_MS): boolean {
    const now = this.host.scheduler.now();
    const known = this.read.get(list);
    const read = known && now - known.at < keepMs ? known : { at: now, positions: this.positionsOf(list) };
    this.read.set(list, read);
    return read.positions.some((position) => isWithin(position, place, VISIT_METRES));
  }

  private positionsOf({ viewers, bucket = 0 }: ServerList): Point[] {
    const { players } = this.host.ports;
    return [...viewers].flatMap(([{ source }, { watch }]) => {
      const position = !watch && players.bucketOf(source) === bucket && players.positionOf(source);
      return position ? [position] : [];
    });
  }
}
