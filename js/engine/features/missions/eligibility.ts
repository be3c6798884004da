import type { Feature, Host } from '../../feature';
import type { Connection, ServerList } from '../../model';
import { passesOnly } from './gates';

/** A job for the unemployed may well be to find one. */
const UNEMPLOYED = 'unemployed';

/** A member who stops passing `only` or `except` is away from the run, until they pass again. */
export class Eligibility implements Feature {
  constructor(private readonly host: Pick<Host, 'screens' | 'tell'>) {}

  readonly regrouped = this.personChanged;

  personChanged(connection: Connection): void {
    for (const list of connection.person.shown) this.check(list, connection);
  }

  /** Only notes who is unemployed: a script may show a run to anyone. */
  viewersSet(list: ServerList): void {
    if (list.run?.only) for (const connection of list.viewers.keys()) this.noteUnemployed(list, connection);
  }

  /** A job may have changed while taskui was stopped. */
  restored(list: ServerList): void {
    if (list.run) for (const { connection } of list.shownTo.keys()) if (connection) this.check(list, connection);
  }

  private noteUnemployed(list: ServerList, connection: Connection): void {
    const { run } = list;
    const { key } = connection.person;
    const isUnemployed = connection.memberships.some(({ kind, name }) => kind === 'job' && name === UNEMPLOYED);
    if (!run?.only || !key || !isUnemployed || run.exempt?.includes(key)) return;
    if (!passesOnly({ data: { only: run.only } }, connection)) return;
    run.exempt = [...(run.exempt ?? []), key];
    this.host.tell.stateChanged(list);
  }

  private check(list: ServerList, connection: Connection): void {
    const { run, barred = [] } = list;
    const { person, hasCharacter } = connection;
    const { key } = person;
    if (!(run?.only || run?.except) || list.outcome || !key || !hasCharacter) return;
    this.noteUnemployed(list, connection);
    const data = { only: run.exempt?.includes(key) ? undefined : run.only, except: run.except };
    const isBarred = !list.shownTo.get(person)?.watch && !passesOnly({ data }, connection);
    if (isBarred === barred.includes(key)) return;
    list.barred = isBarred ? [...barred, key] : barred.filter((other) => other !== key);
    this.host.screens.reconsider(list, connection);
    this.host.tell.audienceChanged(list);
  }
}
