// The `taskui` command, for server owners.

import { secondsLeft } from '../../core/durations';
import { isSameId } from '../../shared/api/values';
import { quoted } from '../../shared/console-text';
import type { AllMessages } from '../../shared/locales';
import { activeTask } from '../../shared/rules';
import type { PartName } from '../circuit-breaker';
import type { Engine } from '../engine';
import type { ServerList } from '../model';
import { viewerIds } from '../viewers/audience';
import { type Call, playDemo } from './demo';

const USAGE =
  'usage: taskui list | show <id> | destroy <id> | complete <id> <objective> | missions | start <mission> <player> | ' +
  'reset <mission> [player] | status | enable <part> | demo [player]';
const LISTED = 200;
const OTHER_PART_NAMES = new Map<string, PartName>([
  ['adapter', 'framework'],
  ['publisher', 'publishing'],
  ['publish', 'publishing'],
]);

export type Inspected = Pick<Engine, 'core' | 'roster' | 'scheduler' | 'breakers' | 'secondCopy' | 'features'>;

export interface Installation {
  version: string;
  framework: () => string;
  words: () => AllMessages;
  call: Call;
}

function outcomeOf({ outcome, failReason }: ServerList): string | undefined {
  if (outcome !== 'failed') return outcome && 'completed';
  return failReason === undefined ? 'failed' : `failed (${quoted(failReason)})`;
}

function summary(list: ServerList, now: number): string {
  const { id, owner, title, viewers, tasks, paused, run } = list;
  const done = tasks.filter((task) => task.status === 'complete').length;
  const time = list.timer && `${secondsLeft(list.timer, now)} s left`;
  const notes = [
    outcomeOf(list),
    time,
    paused && 'paused',
    list.persist && 'persists',
    run && `a run of ${run.mission}`,
  ].filter(Boolean);
  const facts = [`${done}/${tasks.length} done`, `${viewers.size} viewing`, ...notes];
  return `${id} (${owner}) ${quoted(title)}: ${facts.join(', ')}`;
}

function details(list: ServerList, now: number): string[] {
  const active = activeTask(list);
  const rows = list.tasks.map(({ id, text, status, counter, timer }) => {
    const chips = [counter && `${counter.current}/${counter.total}`, timer && `${secondsLeft(timer, now)} s`].filter(
      Boolean,
    );
    return `  ${id === active?.id ? '>' : ' '} ${id} [${status}] ${[quoted(text), ...chips].join(' ')}`;
  });
  return [summary(list, now), `  viewers: ${viewerIds(list).join(', ') || 'none'}`, ...rows];
}

function listing({ core: { registry }, scheduler }: Inspected): string[] {
  const lists = registry.all();
  if (lists.length === 0) return ['no lists'];
  const rows = lists.slice(0, LISTED).map((list) => summary(list, scheduler.now()));
  return lists.length > LISTED
    ? [...rows, `and ${lists.length - LISTED} more; taskui status counts them by owner`]
    : rows;
}

function status(engine: Inspected, { version, framework }: Installation): string[] {
  const { roster, breakers, secondCopy, features } = engine;
  const { registry } = engine.core;
  const owners = new Map<string, number>();
  for (const { owner } of registry.all()) owners.set(owner, (owners.get(owner) ?? 0) + 1);
  const counts = [...owners].sort(([, a], [, b]) => b - a).map(([owner, count]) => `${owner} ${count}`);
  const parts = Object.values(breakers).map((part) => `${part.name} ${part.isOn ? 'on' : 'switched off'}`);
  return [
    `version ${version}, framework: ${framework()}, players: ${roster.size}`,
    `lists: ${registry.size}${counts.length > 0 ? ` (${counts.join(', ')})` : ''}`,
    ...features.flatMap((feature) => feature.status?.() ?? []),
    `parts: ${parts.join(', ')}`,
    `store: kvp${secondCopy ? `, and ${secondCopy.status()}` : ' alone'}`,
  ];
}

function enable({ breakers }: Inspected, written: string): string {
  const all = Object.values(breakers);
  const part = all.find(({ name }) => name === (OTHER_PART_NAMES.get(written) ?? written));
  if (!part) return `the part must be one of ${all.map(({ name }) => name).join(', ')} (got ${quoted(written)})`;
  part.enable();
  return part.isOn ? `${part.name} is on` : `${part.name} is still failing`;
}

function demo(engine: Inspected, { call, words }: Installation, written: string, source: number): string {
  const player = written === '' ? source : Number(written);
  if (player === 0) return 'say whose screen to play it on: taskui demo <server id>';
  if (!engine.roster.find(player)) return `no player has the server id ${quoted(written)}`;
  const playing = playDemo(call, engine.scheduler, words(), player);
  return playing ? `the demo is playing for player ${player}` : 'the demo could not be shown';
}

/** Ids may have spaces, so each way to split the words is tried. */
function complete({ core: { registry } }: Inspected, { call }: Installation, words: string[]): string {
  const splits = words
    .slice(1)
    .map((_, at) => [words.slice(0, at + 1).join(' '), words.slice(at + 1).join(' ')] as const);
  for (const [id, taskId] of splits) {
    if (!registry.find(id)?.tasks.some((task) => isSameId(task.id, taskId))) continue;
    call('SetStatus', id, taskId, 'complete');
    return `completed ${taskId} of ${id}`;
  }
  const [id, taskId] = splits.find(([id]) => registry.find(id)) ?? [];
  if (id !== undefined) return `list ${quoted(id)} has no objective ${quoted(taskId ?? '')}: taskui show lists them`;
  return words.length > 1 ? `no list has the id ${quoted(words[0] ?? '')}` : USAGE;
}

/** Gives the lines of the answer. `source` is 0 for the console. */
export function runCommand(engine: Inspected, installation: Installation, source: number, args: string[]): string[] {
  const [verb = '', ...rest] = args;
  const subject = rest.join(' ');
  const withList = (work: (list: ServerList) => string[]): string[] => {
    const list = engine.core.registry.find(subject);
    if (list) return work(list);
    return [subject === '' ? USAGE : `no list has the id ${quoted(subject)}`];
  };
  switch (verb.toLowerCase()) {
    case 'list':
      return listing(engine);
    case 'show':
      return withList((list) => details(list, engine.scheduler.now()));
    case 'destroy':
      return withList((list) => {
        engine.core.registry.destroy(list);
        return [`destroyed ${list.id} (${list.owner})`];
      });
    case 'complete':
      return [complete(engine, installation, rest)];
    case 'status':
      return status(engine, installation);
    case 'enable':
      return [enable(engine, subject.toLowerCase())];
    case 'demo':
      return [demo(engine, installation, subject, source)];
    default:
      return (
        new Map(engine.features.flatMap(({ commands = {} }) => Object.entries(commands))).get(verb.toLowerCase())?.(
          rest,
        ) ?? [USAGE]
      );
  }
}
