import type { Alarm } from '../../../core/scheduler';
import type { SharedStep, Step, StepRefusal } from '../../../core/step';
import { CALLBACKS } from '../../../shared/api/fields';
import { quoted } from '../../../shared/console-text';
import type { Feature, Host } from '../../feature';
import type { ServerList } from '../../model';
import { ATTACH_WITHIN_MS } from '../../owners/orphans';
import type { Mission } from './definition';
import type { MissionParts } from './parts';

/** A `persist` run outlasts its mission. Until that is defined again it takes no step, and soon it leaves the screen. */
export class StrandedRuns implements Feature {
  private readonly deadlines = new Map<ServerList, Alarm>();

  constructor(
    private readonly host: Pick<
      Host,
      'scheduler' | 'core' | 'orphans' | 'screens' | 'roster' | 'tell' | 'ports' | 'log'
    >,
    private readonly parts: Pick<MissionParts, 'catalogue' | 'runs'>,
  ) {
    parts.catalogue.listen((mission) => {
      const isDefined = parts.catalogue.find(mission.name) === mission;
      for (const list of parts.runs.all(mission.name)) {
        if (isDefined) this.offer(list, mission);
        else if (list.persist) this.strand(list);
      }
    });
  }

  refuseStep({ list }: Step<ServerList> | SharedStep<ServerList>): StepRefusal {
    return this.deadlines.has(list) || undefined;
  }

  restored(list: ServerList): void {
    const { catalogue, runs } = this.parts;
    const name = list.persist && list.run?.mission;
    if (!name || (catalogue.find(name) && !list.orphan && !list.isSuspended)) return;
    this.strand(list);
    // A second store can bring a run back after its mission has been defined.
    if (!catalogue.find(name)) return;
    this.host.scheduler.after(0, () => {
      const mission = catalogue.find(name);
      for (const person of [...list.shownTo.keys()]) runs.endDoubles(person);
      if (mission) this.offer(list, mission);
    });
  }

  resourceStarted(resource: string): void {
    for (const list of [...this.deadlines.keys()]) if (list.owner === resource) this.strand(list);
  }

  removed(list: ServerList): void {
    this.host.scheduler.cancel(this.deadlines.get(list));
    this.deadlines.delete(list);
  }

  private strand(list: ServerList): void {
    this.removed(list);
    const giveUp = (): void => {
      const mission = this.parts.catalogue.find(list.run?.mission ?? '');
      if (mission) this.reattach(list, mission);
      else if (!list.outcome) this.suspend(list);
    };
    this.deadlines.set(list, this.host.scheduler.after(ATTACH_WITHIN_MS, giveUp));
  }

  /** A run's own resource has until the deadline to define it. After that, the file may have moved to another. */
  private offer(list: ServerList, mission: Mission): void {
    const mayBeTheOwners = list.owner !== mission.owner && this.host.ports.isRunning(list.owner) && !list.isSuspended;
    if (list.alive && (this.deadlines.has(list) || list.orphan) && !mayBeTheOwners) this.reattach(list, mission);
  }

  private reattach(list: ServerList, { owner, data }: Mission): void {
    const { core, orphans } = this.host;
    const { run } = list;
    this.removed(list);
    // If the mission's folder was renamed, its runs would otherwise wait for the old name for ever.
    Object.assign(list, { owner });
    if (run?.began && run.began !== 'script' && !run.hasOwnReward && !list.outcome) list.reward = data.reward;
    this.setSuspended(list, false);
    orphans.adopt(list);
    core.lists.update(list, Object.fromEntries(CALLBACKS.map((callback) => [callback, data[callback]])));
  }

  private suspend(list: ServerList): void {
    const name = quoted(list.run?.mission ?? '');
    const problem = 'is not defined any more, so its stored runs are off the screen until it is';
    this.host.log.warnOnce(
      `stranded ${name}`,
      `${list.owner}: mission ${name} ${problem}. Left alone, they end by themselves`,
    );
    this.setSuspended(list, true);
  }

  private setSuspended(list: ServerList, isSuspended: boolean): void {
    if (isSuspended === Boolean(list.isSuspended)) return;
    list.isSuspended = isSuspended;
    this.host.screens.reconsiderAll(list, this.host.roster.all());
    this.host.tell.audienceChanged(list);
  }
}
