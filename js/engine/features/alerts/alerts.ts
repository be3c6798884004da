// `alert`: a list of their own for the police, or any other group, when an objective comes into play.
import { toMs } from '../../../core/durations';
import type { Task } from '../../../core/model';
import { Refusal } from '../../../shared/api/reading';
import type { Alert } from '../../../shared/api/spawn';
import { quoted } from '../../../shared/console-text';
import type { Point } from '../../../shared/distance';
import { subsOf } from '../../../shared/rules';
import type { Feature, Host } from '../../feature';
import type { ServerList } from '../../model';

const SECONDS = 120;
const RED = 1;

/** A parent with no place of its own has that of its first sub-objective. */
function placeOf({ tasks }: ServerList, task: Task): Point | undefined {
  return [task, ...subsOf(tasks, task)].map(({ coords, target }) => coords ?? target?.at).find(Boolean);
}

/** An alert that is on screens, and where it came from. */
interface Raised {
  source: ServerList;
  /** Its group, text and place. */
  news: string;
}

/** Starting a mission and quitting, again and again, must not fill the screens of the police. */
function isOutdated({ source, news }: Raised, next: Raised): boolean {
  if (source.owner !== next.source.owner || (source.alive && !source.outcome)) return false;
  const wasAbandoned = source.run?.untouchedBy && source.outcome !== 'complete';
  return news === next.news || Boolean(wasAbandoned && source.run?.mission === next.source.run?.mission);
}

export function createAlerts(host: Host): Feature {
  const { core, scheduler, calls, members, people, screens, words, log } = host;
  /** The objectives that have had their chance since they came into play. */
  const drawn = new WeakSet<Task>();
  const alertsOf = new WeakMap<ServerList, ServerList[]>();
  const raised = new Map<ServerList, Raised>();

  function keepMembersOut(list: ServerList, alert: ServerList): void {
    for (const { person } of members.of(list, false)) {
      if (alert.hiddenFrom?.has(person)) continue;
      people.keepOut(alert, person);
      if (person.connection) screens.reconsider(alert, person.connection);
    }
  }

  /** It has nothing of the list or the objective but the place. */
  function raise(list: ServerList, alert: Alert, coords: Point | undefined): void {
    const next = { source: list, news: JSON.stringify([alert, coords]) };
    for (const [earlier, origin] of raised) if (isOutdated(origin, next)) core.registry.destroy(earlier);
    const blip = { flash: true, route: false, colour: RED };
    const objective = { id: 'alert', text: alert.text ?? words().alertText, coords, blip };
    const made = core.registry.find(
      host.createList(list.owner, { title: words().alert, objectives: [[1, objective]] }),
    );
    if (!made) return;
    raised.set(made, next);
    core.outcomes.closeIn(made, toMs(alert.seconds ?? SECONDS));
    keepMembersOut(list, made);
    alertsOf.set(list, [...(alertsOf.get(list) ?? []).filter(({ alive }) => alive), made]);
    const { job, gang, type, onDuty, minGrade } = alert;
    calls.ShowToGroup(list.owner, made.id, { job, gang, type, onDuty, minGrade }, undefined);
  }

  function draw(list: ServerList, task: Task): void {
    const { alert } = task;
    if (!alert || !task.inPlay || drawn.has(task)) return;
    drawn.add(task);
    if (Math.random() * 100 >= (alert.chance ?? 100)) return;
    const known = placeOf(list, task);
    // A script shows its list after it has made it, so its members are known only on the next tick.
    scheduler.after(0, () => {
      try {
        if (list.alive) raise(list, alert, placeOf(list, task) ?? known);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        log.complain(`${list.owner}: the alert of objective ${quoted(task.id)} is not sent: ${error.message}`);
      }
    });
  }

  return {
    started: draw,
    taskChanged: (list, task, field) => field === 'alert' && draw(list, task),
    playChanged: (_list, task) => task.inPlay || drawn.delete(task),
    removed: (list) => raised.delete(list),
    restored(list): void {
      for (const task of list.tasks) if (task.alert && task.inPlay) drawn.add(task);
    },
    viewersChanged(list): void {
      for (const alert of alertsOf.get(list) ?? []) if (alert.alive) keepMembersOut(list, alert);
    },
  };
}
