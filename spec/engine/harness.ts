// The engine on a fake clock, with fakes for all that FiveM would provide.

import { Dispatcher } from '../../js/core/dispatcher';
import { Log } from '../../js/core/log';
import type { Scripts } from '../../js/core/ports';
import { runCommand } from '../../js/engine/admin/command';
import { createEngine, type Options } from '../../js/engine/engine';
import type { Feature, Host } from '../../js/engine/feature';
import { createFeatures } from '../../js/engine/features';
import type { Ports } from '../../js/engine/ports';
import { characterOf } from '../../js/engine/viewers/members';
import type { Functions } from '../../js/sdk';
import { API, type FunctionName } from '../../js/shared/api/table';
import type { Point } from '../../js/shared/distance';
import { LOCALES } from '../../js/shared/locales';
import type { ClientSettings } from '../../js/shared/settings';
import type { UpdateMessage } from '../../js/shared/wire';
import { fakeSpawner } from './spawner';
import { fakeEntities, fakeEvents, fakeFramework } from './world';

export const EPOCH = Date.UTC(2027, 5, 1);

export function fakeClock(unixMs = EPOCH) {
  const sleepers = new Set<{ at: number; wake: () => void }>();
  let now = 0;
  return {
    sleepers,
    now: () => now,
    unixMs: () => unixMs + now,
    steadyMs: () => unixMs - EPOCH + now,
    wakeIn(ms: number, wake: () => void) {
      const sleeper = { at: now + ms, wake };
      sleepers.add(sleeper);
      return () => void sleepers.delete(sleeper);
    },
    /** Time passes, and nothing gets to run. */
    stall(ms: number) {
      now += ms;
    },
    advance(ms: number, step = 50) {
      for (let left = ms; left > 0; left -= step) {
        now += Math.min(step, left);
        for (const sleeper of [...sleepers]) if (sleeper.at <= now && sleepers.delete(sleeper)) sleeper.wake();
      }
    },
  };
}

export const steps = (...ids: (string | number)[]) => ids.map((id) => ({ id, text: `Step ${id}` }));

/** Other resources, as the core sees them. */
export function fakeScripts() {
  /** Events and callbacks, in the order in which they ran. */
  const heard: string[] = [];
  const holds = new Map<string, number>();
  const functions = new Map<string, (...args: unknown[]) => unknown>();
  const listeners = new Map<string, (...args: unknown[]) => void>();
  const hold = (ref: string, change: number) => holds.set(ref, (holds.get(ref) ?? 0) + change);
  /** A function as the shim carries it. */
  const callback = (run: (...args: unknown[]) => unknown, maker = 'job') => {
    const ref = `${maker}:1:${functions.size}`;
    functions.set(ref, run);
    return { __is: 'function', ref };
  };
  const noted = (name: string) => callback((...args) => heard.push(`${name}(${args})`));
  const scripts: Scripts = {
    raise(event, args) {
      heard.push(`${event}(${args})`);
      listeners.get(event)?.(...args);
    },
    hold: (ref) => hold(ref, 1),
    release: (ref) => hold(ref, -1),
    ask(ref, args) {
      try {
        const value = functions.get(ref)?.(...args);
        return value instanceof Promise ? undefined : { value };
      } catch {
        return undefined;
      }
    },
    invoke(ref, args) {
      if (!holds.get(ref)) heard.push(`called ${ref} after letting go of it`);
      try {
        functions.get(ref)?.(...args);
        return true;
      } catch {
        return false;
      }
    },
  };
  return {
    ...{ scripts, heard, listeners, callback, noted },
    /** The callbacks that have run, without the events. */
    called: () => heard.filter((line) => !/^[A-Z]/.test(line)),
    held: () => [...holds].filter(([, count]) => count !== 0).map(([ref]) => ref),
  };
}

export const apiThrough = (door: Pick<Dispatcher, 'bind'>, caller: string) =>
  Object.fromEntries(Object.keys(API).map((name) => [name, door.bind(caller, name)])) as {
    [N in FunctionName]: (...args: unknown[]) => NonNullable<ReturnType<Functions[N]>>;
  };

export function createHarness({
  rejoinSeconds = 600,
  disk = new Map<string, string>(),
  unixMs = EPOCH,
  running = ['job'],
  oneSync = true,
  idPrefix = 'auto',
  second = undefined as Options['second'],
  /** Installed after the real ones. */
  moreFeatures = (_host: Host) => [] as Feature[],
  pieces = [] as string[],
  entities = fakeEntities(),
  /** What the framework's database holds. */
  database = {} as Parameters<typeof fakeFramework>[1],
  /** Who is on the server already, as after a restart of taskui. */
  connected = [] as { source: number; license: string; character?: string }[],
} = {}) {
  const clock = fakeClock(unixMs);
  const { scripts, ...scripted } = fakeScripts();
  const { noted } = scripted;
  const printed: string[] = [];
  const sent: { to: number; message: UpdateMessage }[] = [];
  const licenses = new Map<number, string | undefined>();
  const published = new Map<string, object | undefined>();
  const failing = new Set<'storage' | 'publishing'>();
  const unless = (part: 'storage' | 'publishing', work: () => unknown) => {
    if (failing.has(part)) throw new Error('out of order');
    work();
  };
  const positions = new Map<number, Point>();
  const [speeds, buckets, parties] = [new Map<number, number>(), new Map<number, number>(), [] as number[][]];
  const [deadPeds, riders] = [new Set<number>(), new Set<number>()];
  const framework = fakeFramework((source) => characterOf(parts.roster.find(source)?.person.key), database);
  const events = fakeEvents();
  const spawner = fakeSpawner(entities);
  const sizeOf = (value: unknown) => JSON.stringify(value ?? null).length;

  const ports: Ports = {
    clock,
    transport: {
      send(message, targets) {
        sent.push(...Array.from(targets, ({ source }) => ({ to: source, message })));
        return sizeOf(message);
      },
    },
    scripts,
    isRunning: (resource) => running.includes(resource),
    namesVersion: (resource) => resource !== 'unversioned',
    players: {
      isConnected: (id) => licenses.has(id),
      licenseOf: (id) => licenses.get(id),
      positionOf: (id) => (oneSync ? positions.get(id) : undefined),
      nameOf: (id) => `Player ${id}`,
      speedOf: (id) => speeds.get(id) ?? 0,
      bucketOf: (id) => buckets.get(id) ?? 0,
      hasDeadPed: (id) => deadPeds.has(id),
      isInVehicle: (id) => riders.has(id),
      partyOf: (id) => parties.find((party) => party.includes(id)) ?? [],
      phoneJobOf: () => undefined,
    },
    entities: entities.port,
    ...spawner.ports,
    events: events.port,
    characters: () => framework.services,
    storage: {
      keys: (prefix, most) =>
        [...disk.keys()]
          .filter((key) => key.startsWith(prefix))
          .sort()
          .slice(0, most),
      read: (key) => disk.get(key),
      write: (key, text) => unless('storage', () => disk.set(key, text)),
      remove: (key) => unless('storage', () => disk.delete(key)),
    },
    publish(key, value) {
      unless('publishing', () => published.set(key, value));
      return sizeOf(value);
    },
    hasOneSync: () => oneSync,
    onJournalCommand: () => undefined,
  };
  const log = new Log(clock, (line) => printed.push(line.replace(/^\^\d|\^7$/g, '')));
  const parts = createEngine(ports, log, {
    rejoinSeconds,
    idPrefix,
    second,
    words: () => LOCALES.en,
    features(host) {
      const real = createFeatures(host);
      return { ...real, features: [...real.features, ...moreFeatures(host)] };
    },
    clientSettings: () => ({}) as ClientSettings,
  });
  const dispatcher = new Dispatcher(parts.handlers, log, {
    persists: (id) => parts.core.registry.find(id)?.persist ?? false,
    afterCall: () => undefined,
  });
  for (const { source, license, character } of connected) {
    licenses.set(source, license);
    parts.roster.joined(source);
    if (character) parts.roster.loaded(source, character, []);
  }
  parts.handover.take(pieces, () => false);
  parts.secondCopy?.start();

  const apiOf = (caller: string) => apiThrough(dispatcher, caller);
  const api = apiOf('job');
  let lastSource = Math.max(0, ...licenses.keys());

  return {
    ...{ api, apiOf, parts, clock, printed, sent, disk, published, failing, positions },
    ...{ entities, spawner, framework, events, speeds, buckets, parties, deadPeds, riders },
    ...scripted,
    advance: clock.advance,
    /** A list called `job` with the steps `x`, `y` and `z`, whose callbacks are noted. */
    create: (fields: object = {}) =>
      api.Create({
        id: 'job',
        objectives: steps('x', 'y', 'z'),
        onTimerEnd: noted('onTimerEnd'),
        onTaskTimerEnd: noted('onTaskTimerEnd'),
        onComplete: noted('onComplete'),
        ...fields,
      }),
    complete: (...ids: string[]) => ids.map((id) => api.SetStatus('job', id, 'complete')),
    join(license: string | null = `license:${lastSource + 1}`) {
      licenses.set(++lastSource, license ?? undefined);
      return parts.roster.joined(lastSource).source;
    },
    drop(source: number) {
      parts.roster.dropped(source);
      licenses.delete(source);
    },
    command: (line: string, source = 0) =>
      runCommand(
        parts,
        {
          version: '9.9.9',
          framework: () => 'none',
          words: () => LOCALES.en,
          call: (name, ...args) => apiOf('taskui')[name](...args),
        },
        source,
        line.split(' '),
      ),
  };
}
