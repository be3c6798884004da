import type { SharedStep, Step } from '../../../core/step';
import type { Feature, Host } from '../../feature';
import type { ServerList } from '../../model';
import { markOf } from './format';
import type { MissionParts } from './parts';

/** A step that gives counts against `oncePer` and the cooldown, or quitting before the end would be a way round both. */
export class GivingSteps implements Feature {
  constructor(
    private readonly host: Pick<Host, 'roster' | 'tell'>,
    private readonly parts: Pick<MissionParts, 'completions' | 'cooldowns'>,
  ) {}

  refuseStep(step: Step<ServerList> | SharedStep<ServerList>): undefined {
    const { run } = step.list;
    if (step.way === 'shared' || !step.task.gives || !run?.oncePer) return;
    const person = this.host.roster.find(step.player)?.person;
    step.isFree = person && !this.parts.completions.hasTurn(run, person);
  }

  stepTaken({ list, task, player, isFree }: Step<ServerList>): void {
    const { run } = list;
    const person = run && task.gives && !isFree && this.host.roster.find(player)?.person;
    if (!run || !person) return;
    // The step that completes a run too fast has been noted as one that opens no `after`.
    if (run.oncePer && (list.outcome || !run.credited?.includes(markOf(person))))
      this.parts.completions.credit(run, person);
    if (!run.hasGiven) {
      run.hasGiven = true;
      if (!list.outcome) this.parts.cooldowns.runChanged(run);
    }
    this.host.tell.stateChanged(list);
  }
}
