import { closest, distance } from 'fastest-levenshtein';
import type { Machine } from '../host/machine';
import type { Resource } from '../host/resource';
import { text } from '../host/text';
import type { World } from '../host/world';
import type { Natives } from '../runtimes/natives/native';
import { CALLBACK } from './callbacks';
import { REAL_NAMES } from './real-names';

const MOST_SLIPS = 2;
const IN_STAND_IN = 'in the stand-in for';

/** How the events of well-known resources begin. Scripts listen to them too. */
const WELL_KNOWN = /^(esx|qbcore|ox|police|hospital|hud|evidence|inventory|vehiclekeys|chat|weapons|prison)$/;
/** A beginning that looks like a resource's name: `qb-log`, `esx_status`. */
const LIKE_A_RESOURCE = /[-_]|dispatch|alert|notify|log|phone/;

const prefixOf = (name: string): string => name.split(':', 1)[0]?.toLowerCase() ?? '';

function slipFor(name: string, names: string[]): string | undefined {
  const nearest = names.find((one) => one.toLowerCase() === name.toLowerCase()) ?? closest(name, names);
  return nearest && distance(nearest.toLowerCase(), name.toLowerCase()) <= MOST_SLIPS ? nearest : undefined;
}

const hint = (meant: string | undefined): string => (meant ? `. Did you mean ${meant}?` : '');

/** What would fail in the game too. Each is an error, once, at the line of the script that caused it. */
export class Mistakes {
  /** The last line from which a script called a stand-in. */
  #site = '';
  /** The line that first sent each event. */
  readonly #senders = new Map<string, string>();
  readonly #reported = new Set<string>();

  constructor(
    private readonly world: World,
    private readonly isScript: (resource: string) => boolean,
  ) {}

  /** Notes an error, and says whether one that concerns a stand-in has been reported already. */
  isRepeat(resource: string, message: string, isStandIn: boolean): boolean {
    if (!isStandIn && !message.includes(IN_STAND_IN)) return false;
    const key = `${resource} ${message}`;
    return this.#reported.has(key) || !this.#reported.add(key);
  }

  #report(machine: Machine, site: string, problem: string): void {
    const message = `${site}: ${problem}`;
    if (!this.#reported.has(message)) machine.fail(/^@([^/]+)/.exec(site)?.[1] ?? 'test', message);
    this.#reported.add(message);
  }

  #scripts(): Resource[] {
    const machines = [this.world.server, ...this.world.games];
    return machines.flatMap(({ resources }) => [...resources.all.values()]).filter(({ name }) => this.isScript(name));
  }

  /** Reports an event or a callback that a script has sent and nothing takes, unless it may be an absent resource's. */
  reportUnheard(machine: Machine, event: string): boolean {
    const site = this.#senders.get(event);
    if (!site) return false;
    const isCallback = event.startsWith(CALLBACK);
    const bare = (name: string): string => name.replace(CALLBACK, '');
    const [name, scripts] = [bare(event), this.#scripts()];
    const heard = [...machine.resources.all.values()].flatMap(({ netEvents }) => [...netEvents]);
    const meant = slipFor(name, heard.filter((one) => one.startsWith(CALLBACK) === isCallback).map(bare));
    const prefix = prefixOf(name);
    const ownNames = scripts.flatMap((script) => [script.name, ...script.netEvents]).map(bare);
    const isOwn = ownNames.some((one) => prefixOf(one) === prefix);
    // Servers send much to resources that only draw something.
    const mayBeAnothers =
      WELL_KNOWN.test(prefix) || (!isOwn && (machine.side === 'client' || LIKE_A_RESOURCE.test(prefix)));
    if (!meant && mayBeAnothers) return false;
    const what = isCallback ? 'callback' : 'net event';
    this.#report(machine, site, `nothing on the ${machine.side} has registered the ${what} ${name}${hint(meant)}`);
    return true;
  }

  /** Why a function that a stand-in lacks cannot be called in the game either, if that is known. */
  #whyUnreal(path: string): string | undefined {
    const [library, real] = Object.entries(REAL_NAMES).find(([name]) => path.startsWith(`${name}.`)) ?? [];
    if (!library || !real) return undefined;
    const [name = '', inner] = path.slice(library.length + 1).split('.');
    const names = real.split(/\s+/);
    // Only lib's list has its tables too.
    if (names.includes(name) || (inner !== undefined && library !== 'lib')) return undefined;
    return `the real ${library} has no ${name}${hint(slipFor(name, names))}`;
  }

  /** An export that differs from one that a stand-in has only in its case. */
  meantExport(resource: Resource | undefined, event: string): boolean {
    return [...(resource?.events.keys() ?? [])].some((known) => known.toLowerCase() === event.toLowerCase());
  }

  readonly natives: Natives = {
    StandInCallSite: (_, site) => {
      if (site) this.#site = text(site);
      return this.#site;
    },
    StandInSent: (_, event, site) => {
      if (site && !this.#senders.has(text(event))) this.#senders.set(text(event), text(site));
    },
    StandInFail: ({ machine }, site, problem) => this.#report(machine, text(site), text(problem)),
    StandInWhyUnreal: (_, path) => this.#whyUnreal(text(path)),
  };
}

/** An error inside a stand-in, as the script that called it gets it. */
export function fromStandIn(resource: string, message: string): string {
  const problem = message.split('\n', 1)[0]?.replace(/^(@|\[sim\])[^:]*:\d+: /, '');
  return `${problem} (${IN_STAND_IN} ${resource})`;
}
