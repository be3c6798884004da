import type { Host } from '../../feature';
import type { Person, ServerList } from '../../model';
import type { LoginStarts } from './login-starts';
import type { MissionParts } from './parts';

/** What the end of a run leaves behind: a cooldown, its members' completions, and `taskui:completed`. */
export class Endings {
  /** The members of runs that have completed, until scripts have been told. */
  private readonly finishers = new WeakMap<ServerList, Person[]>();

  constructor(
    private readonly host: Pick<Host, 'members' | 'ports'>,
    private readonly parts: MissionParts,
    private readonly logins: LoginStarts,
  ) {}

  /** Before the outcome is stored: a crash in between may cost a payment, but cannot allow a second one. */
  decided(list: ServerList): void {
    const { run } = list;
    if (!run) return;
    const { runs, cooldowns, completions } = this.parts;
    runs.decided(list, run.mission);
    cooldowns.runEnded(run, list.outcome === 'complete');
    if (list.outcome !== 'complete') return;
    const people = this.host.members.of(list, false).map(({ person }) => person);
    for (const person of people) if (run.oncePer && completions.earns(list, person)) completions.credit(run, person);
    this.finishers.set(list, people);
  }

  announced(list: ServerList): void {
    const mission = list.run?.mission;
    for (const { connection } of this.finishers.get(list) ?? []) {
      if (!connection) continue;
      this.logins.consider(connection, mission);
      this.host.ports.events.emit(`taskui:completed:${mission}`, connection.source);
    }
  }
}
