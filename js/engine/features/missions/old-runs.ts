import type { Feature, Host } from '../../feature';
import type { ServerList } from '../../model';
import type { MissionParts } from './parts';
import { idleSecondsOf } from './runs';

/** A run that 1.2 began lacks what later rules need. It takes that from its mission, as soon as both are there. */
export class OldRuns implements Feature {
  /** `rules` look at such a run again once it is whole. */
  constructor(
    private readonly host: Pick<Host, 'scheduler' | 'tell'>,
    private readonly parts: Pick<MissionParts, 'catalogue' | 'runs'>,
    private readonly rules: Required<Pick<Feature, 'restored'>>[],
  ) {
    parts.catalogue.listen(({ name }) => {
      for (const list of parts.runs.all(name)) this.restored(list);
    });
  }

  restored(list: ServerList): void {
    const { run } = list;
    const mission = run && !run.began && this.parts.catalogue.find(run.mission);
    if (!mission) return;
    const { startOn, only, except } = mission.data;
    // 1.2 noted only whether `startOn` had begun it. Any other may be from `taskui start`, which passes over `only`.
    if (run.canQuit) Object.assign(run, { began: startOn === 'login' ? 'login' : 'key', only, except });
    else run.began = 'script';
    run.idleSeconds = idleSecondsOf(mission);
    run.changedAtMs = this.host.scheduler.now() - list.createdAt;
    this.host.tell.stateChanged(list);
    for (const rule of this.rules) rule.restored(list, []);
  }
}
