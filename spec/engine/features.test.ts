import { describe, expect, test } from 'vitest';
import type { Feature } from '../../js/engine/feature';
import { createServer } from './happenings';

const PLACE = { coords: [0, 0, 0] };
type Server = ReturnType<typeof createServer>;
const send = (action: unknown) => (server: Server) =>
  server.step(1, server.parts.core.registry.find('job')?.serial, 0, action);

const WAYS: [name: string, way: string, fields: object, act: (server: Server) => unknown][] = [
  ['the key', 'key', { interact: true }, send('use')],
  ['TakeStep', 'call', {}, ({ api }) => api.TakeStep('job', 'a', 1)],
  ['an event', 'event', { event: 'go' }, ({ events }) => events.emit('go', 1)],
  ["a client's event", 'netEvent', { netEvent: 'go' }, ({ events }) => events.fromClient('go', 1)],
  ['a trusted step', 'trusted', { trustClient: true }, send('complete')],
  ['an arrival', 'arrival', { arriveWithin: 5 }, send('arrive')],
  ['a stay', 'stay', { arriveWithin: 5, stayFor: 1 }, send('arrive')],
  ['a gathering', 'shared', { arriveWithin: 5, who: 'all' }, send('arrive')],
];

function stage(feature: Feature, fields: object) {
  const server = createServer({ moreFeatures: () => [feature] });
  server.positions.set(server.join(), [0, 0, 0]);
  server.create({ objectives: [{ id: 'a', ...PLACE, ...fields }] });
  server.api.Show('job', 1);
  return server;
}

describe('a feature that is installed from outside', () => {
  test.each(WAYS)('can refuse %s', (_, way, fields, act) => {
    for (const refuses of [true, false]) {
      const asked = new Set<string>();
      const server = stage({ refuseStep: (step) => (asked.add(step.way) && refuses) || undefined }, fields);
      act(server);
      server.advance(1500);
      expect([[...asked], server.api.Get('job').objectives[0]?.status]).toEqual([
        [way],
        refuses ? 'pending' : 'complete',
      ]);
    }
  });

  test.each(WAYS.slice(5, 7))('is asked about %s again every 2 s, while the player stays', (_, _way, fields, act) => {
    const times: number[] = [];
    const server: Server = stage(
      { refuseStep: () => (times.push(server.clock.now()) < 4 ? 'Not yet' : undefined) },
      fields,
    );
    for (let report = 0; report < 20; report++) {
      act(server);
      server.advance(400);
    }
    const gaps = times.slice(1).map((at, index) => Math.round((at - (times[index] ?? 0)) / 1000));
    expect([gaps, server.called()]).toEqual([[2, 2, 2], ['onComplete(job)']]);
  });

  test.each(WAYS.slice(5, 7))('is not asked about %s again once the player has left', (_, _way, fields, act) => {
    let asked = 0;
    const server = stage({ refuseStep: () => ++asked > 0 || undefined }, fields);
    act(server);
    server.advance(1500);
    server.positions.set(1, [50, 0, 0]);
    server.advance(10_000);
    expect(asked).toBe(1);
  });

  test('is asked in order, and sees the change before any script does', () => {
    const note = (name: string) => () =>
      void server.heard.push(`${name} ${server.api.Get('job').objectives[0]?.status}`);
    const hooks = { refuseStep: note('refuse'), chargeStep: note('charge'), stepTaken: note('taken') };
    const server: Server = stage({ ...hooks, holdStep: () => Boolean(note('hold')()) }, {});
    expect(server.api.TakeStep('job', 'a', 1)).toBe(true);
    expect(server.heard.filter((line) => !line.startsWith('Step(')).slice(0, 5)).toEqual([
      ...['refuse pending', 'hold pending', 'charge pending', 'taken complete'],
      'StatusChange(job,a,complete,pending,1)',
    ]);
  });

  test('that holds a step or cannot charge for it leaves the objective alone', () => {
    for (const feature of [{ holdStep: () => true }, { chargeStep: () => 'No money' }]) {
      const { api } = stage(feature, { counter: { goal: 2 } });
      expect([api.TakeStep('job', 'a', 1), api.Get('job').objectives[0]?.counter?.current]).toEqual([false, 0]);
    }
  });

  test('that destroys the list while it is asked ends the step', () => {
    const server: Server = stage({ refuseStep: () => void server.api.Destroy('job') }, {});
    expect([server.api.TakeStep('job', 'a', 1), server.called()]).toEqual([false, []]);
  });

  test('whose effect throws does not keep scripts from hearing of the step', () => {
    const server = stage({ stepTaken: () => expect.unreachable('broken') }, {});
    server.api.TakeStep('job', 'a', 1);
    expect([server.called(), server.printed]).toEqual([
      ['onComplete(job)'],
      [expect.stringContaining('internal error')],
    ]);
  });
});
