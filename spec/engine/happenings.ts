// What happens to the engine from outside its API: characters, other resources, clients' requests, restarts.
import type { Membership } from '../../js/shared/characters';
import { createHarness } from './harness';

type Options = Parameters<typeof createHarness>[0];

export const job = (name: string, grade = 0, onDuty = true): Membership => ({ kind: 'job', name, grade, onDuty });
export const gang = (name: string, grade = 0): Membership => ({ kind: 'gang', name, grade, onDuty: true });

export function createServer(options: Options = {}) {
  const harness = createHarness(options);
  const { parts, clock, disk } = harness;
  const { roster } = parts;
  return {
    ...harness,
    roster,
    viewers: (id = 'job') => harness.api.GetViewers(id),
    /** Connects a player and loads a character. */
    login(character: string, ...memberships: Membership[]) {
      const source = harness.join();
      harness.framework.hasCharacters = true;
      roster.loaded(source, character, memberships);
      return source;
    },
    request: (source: number, payload: unknown = 'sync') => parts.requests.receive(roster.joined(source), payload),
    /** Whatever a game may send as a step. */
    sendStep: (source: number, ...step: unknown[]) => parts.inbox.receive(roster.joined(source), step),
    step: (source: number, serial: unknown, key: unknown, action: unknown) =>
      parts.inbox.receive(roster.joined(source), [action, action === 'arrive' ? [[serial, key]] : [serial, key]]),
    startResource: (name: string) => parts.bus.tell.resourceStarted(name),
    stopResource: (name: string) => parts.bus.tell.resourceStopped(name),
    /** The options of a server that starts on this one's disk. */
    after: (downMs: number, more: Options = {}) => ({
      ...options,
      disk: new Map(disk),
      unixMs: clock.unixMs() + downMs,
      ...more,
    }),
    handOver: () => parts.handover.give('taskui'),
    handOverChanges: () => parts.handover.giveChanges(),
    takeOver: (pieces: string[], keptRunning = ['job']) =>
      parts.handover.take(pieces, (name) => keptRunning.includes(name)),
  };
}

export type Server = ReturnType<typeof createServer>;

export const afterCrash = (old: Server, downMs = 0, options: Options = {}) => createServer(old.after(downMs, options));
