import { cached } from '../../shared/cached';
import { metresBetween, type Point } from '../../shared/distance';
import { forEachSurely } from '../../shared/each';
import { activeTask, isDelivery, parentOf, promptReach } from '../../shared/rules';
import type { HeldList } from '../list';
import type { Missions } from '../missions/missions';
import type { StartPlace } from '../missions/start-places';
import type { Game } from '../screen/ports';
import { Blips, type Wanted } from './blips';
import { Markers } from './markers';
import { leadOf, nameOf, nearestFirst, type Spot, spotsOf } from './spots';

/** The game has room for about 1,500 blips, which every script shares. */
const MOST_SIDE_BLIPS = 256;
/** How long the prompt trusts what it knows of the player's state. The key asks again. */
const STATE_MS = 450;

/** What the prompt's key would take: a step, or a mission's start. */
export interface Offer {
  text: string;
  metres: number;
  spot?: Spot;
  start?: StartPlace;
}

/** What the key can do in the player's state: anything, only what has `whileDown`, or nothing. */
type Ability = 'all' | 'whileDown' | 'none';

function abilityIn(game: Game): Ability {
  if (game.isPageFocused() || game.isCuffed()) return 'none';
  return game.isDead() ? 'whileDown' : 'all';
}

const allows = (ability: Ability, { spot }: Offer): boolean =>
  ability === 'all' || (ability === 'whileDown' && Boolean(spot?.task.whileDown));

const textsOf = ({ list, task }: Spot): string[] => [task.text, parentOf(list.tasks, task)?.text ?? '', list.title];

function addBlipsOf(spot: Spot, isActive: boolean, wanted: Map<string, Wanted>): void {
  const { name, task, entity, centre } = spot;
  const look = { texts: textsOf(spot), style: task.blip, isSmall: !isActive, isEnemy: task.kill };
  const { radius } = task;
  wanted.set(name, { ...look, at: centre, radius, entity: task.coords || radius ? undefined : entity?.handle });
  if (entity && isDelivery(task)) wanted.set(`${name} entity`, { ...look, at: entity.at, entity: entity.handle });
}

function routeOf(lead: Spot | undefined): string | undefined {
  const blip = lead?.task.blip;
  if (!lead || blip === false || (typeof blip === 'object' && blip.route === false)) return undefined;
  if (lead.leadsToEntity) return `${lead.name} entity`;
  return lead.task.radius && lead.metres <= 0 ? undefined : lead.name;
}

/** The objectives and missions round the player: on the map, as markers, and within reach. */
export class Surroundings {
  /** These three are as of the last `look`. */
  spots: Spot[] = [];
  offer: Offer | undefined;
  /** By list's key. */
  readonly leads = new Map<string, Spot | undefined>();
  readonly blips: Blips;
  private readonly markers: Markers;
  private readonly ability: () => Ability;
  /** The active objectives, in the order in which they came onto the screen. */
  private actives = new Map<string, string>();

  constructor(
    private readonly game: Game,
    private readonly missions: Pick<Missions, 'places' | 'inReach'>,
  ) {
    this.blips = new Blips(game);
    this.markers = new Markers(game);
    this.ability = cached(game.now, STATE_MS, () => abilityIn(game));
  }

  look(lists: readonly HeldList[]): void {
    let known: Point | undefined;
    const position = (): Point => {
      known ??= this.game.position();
      return known;
    };
    const wanted = new Map<string, Wanted>();
    const actives = new Map<string, string>();
    let sides = 0;
    this.leads.clear();
    this.offer = undefined;
    const earlier = this.spots;
    this.spots = [];
    this.spots = lists.flatMap((list) => {
      const spots = spotsOf(list, this.game, position, earlier);
      const [active, lead] = [activeTask(list), leadOf(list, spots)];
      if (active) actives.set(nameOf(list, active), list.key);
      this.leads.set(list.key, lead);
      for (const spot of spots) {
        const isActive = spot.task === active;
        if (spot.task.blip !== false && (isActive || spot === lead || ++sides <= MOST_SIDE_BLIPS))
          addBlipsOf(spot, isActive, wanted);
      }
      return spots;
    });
    this.actives = new Map([...[...this.actives].filter(([name]) => actives.has(name)), ...actives]);
    const routes = Array.from(this.actives.values(), (key) => routeOf(this.leads.get(key)));
    const metresTo = ({ place }: Spot): number => metresBetween(position(), place);
    const parts = [
      () => this.blips.update(wanted, routes.filter(Boolean).pop()),
      () => this.markers.update(this.spots, metresTo),
      () => this.missions.places.look(position),
      () => this.findOffer(lists, metresTo),
    ];
    forEachSurely(parts, (part) => part());
  }

  isStillPossible(offer: Offer): boolean {
    return allows(abilityIn(this.game), offer);
  }

  clear(): void {
    this.missions.places.change([]);
    this.look([]);
  }

  private findOffer(lists: readonly HeldList[], metresTo: (spot: Spot) => number): void {
    const steps = this.spots.flatMap((spot): Offer | [] => {
      const { task } = spot;
      // An entity that is in reach and that this game does not have is in another routing bucket.
      const hasEntity = task.coords ? spot.entity : spot.entity?.handle;
      const isOffered =
        task.interact && spot.isMine && !this.game.isElsewhere(spot.list.serial) && (!task.target || hasEntity);
      return isOffered ? { spot, text: textsOf(spot).find(Boolean) ?? '', metres: metresTo(spot) } : [];
    });
    const inReach = steps.filter(({ spot, metres }) => metres <= promptReach(spot?.task ?? {}));
    const starts = this.missions.inReach(lists).map((near): Offer => ({ ...near, text: near.start.title }));
    [this.offer] = [...inReach, ...starts].filter((offer) => allows(this.ability(), offer)).sort(nearestFirst);
  }
}
