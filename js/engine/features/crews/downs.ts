import type { Member } from '../../model';

const POLL_MS = 1000;
/** Each may be a call to the framework. A larger crew is read in turns. */
const READS_PER_TURN = 56;
/** In which everyone has a turn. Who is down must be known within 2 s. */
const ROUND_MS = 1800;
/** By which a round may be late. */
const SPARE_MS = 100;
/** So many who join a larger crew together are read at once. More count as up until their turn. */
const READS_OF_NEWCOMERS = 8;

type Connected = Member & { player: number };

const isConnected = (member: Member): member is Connected => member.player !== undefined;

/** Who of one list's members is down. */
export class Downs {
  private members: Connected[] = [];
  /** By server id. */
  private known = new Map<number, boolean>();
  private lastJoined = -1;
  /** The tick in which many have joined has had its share of the work. */
  private skipsTurn = false;

  constructor(private readonly isDown: (player: number) => boolean) {}

  get msToNextTurn(): number {
    return Math.min(Math.floor(ROUND_MS / Math.ceil(this.members.length / READS_PER_TURN)), POLL_MS);
  }

  /** Takes the members as they are now, in the order of joining, and sets the state of those who are down. */
  mark(all: Member[]): void {
    const before = this.known;
    this.members = all.filter(isConnected);
    this.known = new Map();
    const readsAll = this.members.length <= READS_PER_TURN;
    const areFew = this.members.filter(({ player }) => !before.has(player)).length <= READS_OF_NEWCOMERS;
    if (!areFew && this.msToNextTurn <= SPARE_MS) this.skipsTurn = true;
    for (const member of this.members) {
      const { player } = member;
      const isDown = readsAll ? this.isDown(player) : (before.get(player) ?? (areFew && this.isDown(player)));
      this.known.set(player, isDown);
      if (isDown) member.state = 'down';
    }
  }

  /** Reads those whose turn it is, and gives whether any has changed. */
  takeTurn(): boolean {
    const { members, known, skipsTurn } = this;
    this.skipsTurn = false;
    if (skipsTurn) return false;
    const first = Math.max(
      members.findIndex(({ joined }) => joined > this.lastJoined),
      0,
    );
    let hasChanged = false;
    for (let read = 0; read < Math.min(members.length, READS_PER_TURN); read++) {
      const { player, joined } = members[(first + read) % members.length] as Connected;
      const isDown = this.isDown(player);
      this.lastJoined = joined;
      if (isDown === known.get(player)) continue;
      known.set(player, isDown);
      hasChanged = true;
    }
    return hasChanged;
  }
}
