import type { Task } from '../../../core/model';
import { DeferredJob } from '../../../core/scheduler';
import { CALLBACKS } from '../../../shared/api/fields';
import type { Group } from '../../../shared/api/parts';
import { nearestName } from '../../../shared/api/spelling';
import { quoted } from '../../../shared/console-text';
import type { Host } from '../../feature';
import { choicesOf } from '../../viewers/group-rules';
import { EXPOSURE_WARNING, hasExposedReward } from '../rewards/exposure';
import { goodsOf, type Mission, objectivesOf } from './definition';
import { entryOf } from './drawing';
import type { MissionParts } from './parts';

/** After the last `Define`, by when the server has started its other resources. */
const SETTLED_MS = 3000;
/** A framework may read its jobs and items from a database. */
const LAST_TRY_MS = 25_000;
const MISSIONS_PER_TICK = 100;
const COMPLETED = 'taskui:completed:';

interface Definition {
  /** Of one run. */
  tasks: Task[];
  replaced: Mission | undefined;
  /** Such as ` (@jobs/taxi.lua:3)`, or empty. */
  lineOf(field: string): string;
}

type Warn = (field: string, problem: string) => void;

/** Warns of what an owner has probably got wrong in a mission that was accepted. */
export class Slips {
  private readonly unchecked = new Map<Mission, Warn>();
  /** Those of this round that a framework or an inventory could not yet tell about. */
  private readonly doubtful = new Map<Mission, Warn>();
  private readonly checking: DeferredJob;
  private lastDefinedAt = 0;

  constructor(
    private readonly host: Pick<Host, 'scheduler' | 'ports' | 'log'>,
    private readonly parts: Pick<MissionParts, 'catalogue' | 'goods'>,
  ) {
    this.checking = new DeferredJob(host.scheduler, () => this.checkNames());
    parts.catalogue.listen(() => {
      if (parts.catalogue.size > 0) return;
      this.checking.cancel();
      this.unchecked.clear();
      this.doubtful.clear();
    });
  }

  check(mission: Mission, { tasks, replaced, lineOf }: Definition): void {
    const { log, ports, scheduler } = this.host;
    const { name, owner, data, file } = mission;
    const warn: Warn = (field, problem) => {
      const line = `${owner}: Define: ${field} ${problem}, in mission ${quoted(name)}${lineOf(field)}`;
      log.warnCaller(line, line);
    };
    if (hasExposedReward(data, tasks))
      log.warnOnce(`exposed mission ${name}`, `${owner}: mission ${quoted(name)} ${EXPOSURE_WARNING}`);
    if (typeof data.startOn === 'object' && !ports.hasOneSync()) {
      log.warnOnce('startOn', `${owner}: startOn needs OneSync for a place: without it, the server knows no positions`);
    }
    if (data.crew && typeof data.startOn !== 'object')
      warn('crew', 'does nothing without a place to gather at: add startOn = { coords = ... }');
    if (replaced && (replaced.owner !== owner || (replaced.file && file && replaced.file !== file))) {
      warn(
        'name',
        `is also that of a mission in ${replaced.file ?? replaced.owner}, which this one replaces: give each its own name`,
      );
    }
    this.checkObjectives(mission, warn);
    this.checkSites(mission, warn);
    this.checkItems(mission, warn);
    if (replaced) this.unchecked.delete(replaced);
    this.unchecked.set(mission, warn);
    this.lastDefinedAt = scheduler.now();
    this.checking.cancel();
    this.checking.request(SETTLED_MS);
  }

  private checkObjectives({ data }: Mission, warn: Warn): void {
    if (!data.startOn || CALLBACKS.some((name) => data[name])) return;
    for (const [path, objective] of objectivesOf(data)) {
      const { id, arriveWithin, interact, kill, event, netEvent, trustClient, need } = objective;
      const canComplete =
        arriveWithin || interact || kill || event || netEvent || trustClient || need || objective.status === 'complete';
      if (!canComplete) {
        warn(
          path,
          `(${quoted(id)}) has nothing that could complete it: give it arriveWithin, interact, kill, event or need`,
        );
      }
    }
  }

  private checkSites({ data }: Mission, warn: Warn): void {
    const sites = Object.entries(data.sites ?? {});
    const used =
      sites.length > 0
        ? objectivesOf(data).flatMap(([, objective]) => [`${objective.id}`, entryOf(objective) ?? 'start'])
        : [];
    for (const [name, site] of sites) {
      for (const entry of Object.keys(site).filter((one) => one !== 'start' && !used.includes(one))) {
        const meant = nearestName(entry, ['start', ...used]);
        warn(
          `sites.${name}.${entry}`,
          `is not the id of an objective, and is ignored${meant ? ` (did you mean ${meant}?)` : ''}`,
        );
      }
    }
    if (!data.startOn && sites.some(([, site]) => site.start))
      warn('sites', 'has a start, which does nothing without startOn = {}');
  }

  private checkNames(): void {
    const groups = this.host.ports.characters().knownGroups();
    const knowsGroups = Boolean(groups) || !this.host.ports.characters().hasCharacters();
    const { unchecked, doubtful } = this;
    for (const [mission, warn] of [...unchecked].slice(0, MISSIONS_PER_TICK)) {
      unchecked.delete(mission);
      if (this.parts.catalogue.find(mission.name) !== mission) continue;
      this.checkMissionNames(mission, warn);
      if (!this.checkItems(mission, warn) || !knowsGroups) doubtful.set(mission, warn);
      const { only, except, online } = mission.data;
      const alerts = objectivesOf(mission.data).map(
        ([path, { alert }]) => [`${path}.alert`, alert || undefined] as const,
      );
      for (const [field, group] of [...Object.entries({ only, except, online }), ...alerts]) {
        for (const kind of ['job', 'gang'] as const)
          this.checkGroup(`${field}.${kind}`, kind, group, groups?.[kind], warn);
      }
    }
    if (unchecked.size > 0) this.checking.request();
    else this.endRound();
  }

  private endRound(): void {
    const { unchecked, doubtful } = this;
    if (doubtful.size > 0 && this.host.scheduler.now() - this.lastDefinedAt < LAST_TRY_MS) {
      for (const [mission, warn] of doubtful) unchecked.set(mission, warn);
      this.checking.request(LAST_TRY_MS);
    }
    doubtful.clear();
  }

  /** False while no inventory can tell. */
  private checkItems({ data }: Mission, warn: Warn): boolean {
    const effect = data.startOn ? ', so the mission is not offered' : '';
    return goodsOf(data).every(([path, goods]) => {
      const unknown = this.parts.goods.unknownItems(goods);
      for (const name of unknown ?? []) {
        warn(
          path,
          `names an item that this server does not have${effect} (got ${quoted(name)}: add it to the inventory, or use one of its names)`,
        );
      }
      return unknown;
    });
  }

  private checkMissionNames({ data }: Mission, warn: Warn): void {
    const { catalogue } = this.parts;
    const earlier = data.after && catalogue.find(data.after);
    if (data.after && !earlier)
      warn('after', `names no mission (got ${quoted(data.after)}${catalogue.hintFor(data.after)})`);
    if (earlier && !earlier.data.oncePer) warn('after', `can never be passed: give ${quoted(earlier.name)} a oncePer`);
    for (const [path, { event }] of objectivesOf(data)) {
      for (const written of [event || []].flat().filter((one) => one.startsWith(COMPLETED))) {
        const name = written.slice(COMPLETED.length);
        if (!catalogue.find(name))
          warn(`${path}.event`, `${quoted(written)} names no mission${catalogue.hintFor(name)}`);
      }
    }
  }

  private checkGroup(
    field: string,
    kind: 'job' | 'gang',
    group: Group | undefined,
    known: string[] | undefined,
    warn: Warn,
  ): void {
    const names = group?.[kind] ?? [];
    if (!known?.length) return;
    const isKnown = (name: string): boolean => known.some((one) => one.toLowerCase() === name.toLowerCase());
    const unknown = names.filter((name) => !(kind === 'job' ? choicesOf(name) : [name]).some(isKnown));
    for (const name of unknown) {
      const meant = nearestName(name, known);
      const cure = meant ? `did you mean ${quoted(meant)}?` : `use its name in the framework's list, not its label`;
      warn(field, `names a ${kind} that this server does not have (got ${quoted(name)}: ${cure})`);
    }
  }
}
