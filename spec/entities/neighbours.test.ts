// What is done to one entity or objective must leave the others as they are.
import { describe, expect, test } from 'vitest';
import { at, BOSS, CAR, DROP, GUARDS, stage } from './stage';

test('a vehicle stays when its objective is completed by interact', () => {
  const s = stage([{ ...CAR, arriveWithin: undefined, interact: true }, { id: 'next' }]);
  s.approach(900);
  s.step(s.player, 1, 0, 'use');
  s.advance(200);
  expect([s.states()[0], s.standing()]).toEqual(['car:complete', [900]]);
});

test('a place that is taken is passed over although other vehicles stand elsewhere', () => {
  const s = stage([]);
  for (const x of [900, 5000]) s.entities.spawn(at(x), { isVehicle: true });
  s.api.AddTask('job', { ...CAR, entity: { vehicle: 'sultan', at: [at(900), at(950)] } });
  expect(s.made.map((one) => one.at[0])).toEqual([950]);
});

describe('a deleted vehicle', () => {
  test('is not made again for a member who has only just come near', () => {
    const s = stage([CAR]);
    s.advance(3000);
    s.positions.set(s.player, at(850));
    s.deleteAll();
    expect([s.made.length, s.states()]).toEqual([1, ['car:failed']]);
  });

  test('is not made again for one who came near after a while, and has left', () => {
    const s = stage([CAR]);
    for (const x of [600, 850, 0]) s.approach(x, 3100);
    s.deleteAll();
    expect([s.made.length, s.states()]).toEqual([1, ['car:failed']]);
  });

  test('is made again when the next objective needs it', () => {
    const s = stage([CAR, { id: 'wait' }, DROP]);
    s.complete('car');
    s.deleteAll();
    s.complete('wait');
    expect(s.standing()).toEqual([900]);
  });

  test('that is made again leaves the list what a script gave it to own', () => {
    const s = stage([CAR]);
    s.api.OwnEntity('job', s.entities.spawn(at(5)).handle);
    s.entities.remove(s.made[0]);
    s.advance(1100);
    expect(s.standing()).toEqual([5, 900]);
    s.api.Destroy('job');
    s.advance(100);
    expect(s.standing()).toEqual([]);
  });
});

test('a ped that is deleted alive before its kill is in play is no kill', () => {
  const s = stage([
    { ...BOSS, kill: undefined },
    { id: 'end', entity: 'boss', kill: true },
  ]);
  s.approach(850, 3100);
  s.entities.all.clear();
  s.complete('boss');
  s.advance(2100);
  expect(s.states()[1]).toBe('end:failed');
});

test('an objective that a script completes at once is not failed for an entity that could not be made', () => {
  const s = stage([{ id: 'first' }, CAR, { id: 'last' }]);
  s.spawner.refuses = true;
  s.complete('first', 'car');
  s.advance(200);
  expect([s.states()[1], s.printed]).toEqual(['car:complete', []]);
});

describe('UpdateTask', () => {
  test('with another entity moves only the open objectives that name this one', () => {
    const van = { ...CAR, id: 'van', entity: { vehicle: 'burrito', at: at(700) } };
    const users = [DROP, { ...DROP, id: 'done' }, { ...DROP, id: 'other', entity: 'van' }];
    const s = stage([CAR, van, ...users].map((objective) => ({ ...objective, optional: true })));
    s.complete('done');
    const [car, burrito] = s.made.map(({ handle }) => handle);
    const { handle, netId } = s.entities.spawn(at(5));
    s.api.UpdateTask('job', 'car', { netId });
    expect(users.map(({ id }) => s.api.GetTask('job', id).entity)).toEqual([handle, car, burrito]);
  });

  test('on a parent with each leaves a script’s own sub-objective alone', () => {
    const s = stage([GUARDS]);
    s.api.AddTask('job', { id: 'radio', parent: 'guards', text: 'Radio', entity: { object: 'radio', at: at(910) } });
    s.api.UpdateTask('job', 'guards', { entity: { ped: 'guard', each: [at(920)] } });
    expect(s.states().sort()).toEqual(['guards.1:pending', 'guards:pending', 'radio:pending']);
  });
});

test('the entity of an objective that comes later is ignored, with a line', () => {
  const { api, made, printed } = stage([{ id: 'first' }, CAR]);
  const answers = [api.UpdateTask('job', 'first', { entity: 'car' }), api.AddTask('job', DROP, { before: 'first' })];
  const lines = printed.filter((line) => line.includes('must be the id of an earlier objective'));
  expect([answers, made, lines.length]).toEqual([[true, true], [], 2]);
});
