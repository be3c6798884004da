import { expect, test } from 'vitest';
import { draw, pointAt } from '../../js/playground/page/map';
import { SAMPLES } from '../../js/playground/page/samples';
import { openSession } from './session';

test('the guard is killed and the van delivered, by what the map shows', async () => {
  const { session, next, first, wait, lines } = await openSession({}, 'qbcore');
  const onMap = () => first().map.map(({ kind, colour, hasRoute }) => [kind, colour, hasRoute ?? false]);
  session.runLua(SAMPLES['A guard and a van'].code);
  wait(3000);
  expect(session.state.entities).toMatchObject([{ label: 'ped s_m_m_armoured_01, attacks' }]);
  expect(onMap()).toEqual([['blip', '#ec5454', true]]);
  next('Kill the guards');
  wait(3000);
  next('Follow the route');
  wait(6000);
  next('Get in');
  wait(1000);
  expect(onMap().map(([kind]) => kind)).toContain('marker');
  next('Follow the route');
  wait(6000);
  expect([session.seats[1].player.sees()[0].outcome, first().map]).toEqual([{ kind: 'complete' }, []]);
  next('Get out');
  wait(15_000);
  expect([session.state.entities, lines, session.sim.unknownNatives]).toEqual([
    [],
    ['Lua ran.', 'Peds killed within 100 m: 1'],
    [],
  ]);
});

test('a daily mission starts at its place, pays, and is closed to that player until tomorrow', async () => {
  const { session, act, first, wait, lines } = await openSession({}, 'qbcore');
  const gates = () => session.state.missions[0].gates.map((gate) => (gate ? gate.reason : false));
  session.runLua(SAMPLES['A daily mission'].code);
  wait(500);
  expect(session.state.missions).toEqual([
    { name: 'parcel', title: 'Lost parcel', runs: '0 runs', gates: [false, false] },
  ]);
  act({ type: 'go', to: first().map[0].at });
  wait(6000);
  expect([session.seats[0].player.prompt, first().prompt]).toEqual([expect.stringContaining('Lost parcel'), undefined]);
  act({ type: 'press', key: 'E' });
  expect([gates(), first().map.some(({ kind }) => kind === 'area')]).toEqual([['running', false], true]);
  act({ type: 'go', to: { x: 90, y: 40, z: 0 } });
  wait(6000);
  expect([gates(), lines]).toEqual([
    ['done', false],
    ['Lua ran.', '[player 1, money] cash +250'],
  ]);
  session.sim.skipDays();
  expect(gates()).toEqual([false, false]);
});

test('one who is down, or in a wreck, goes nowhere', async () => {
  const { session, act } = await openSession({ serverLua: 'CreateVehicle(1, 0, 0, 0)' });
  const [{ handle }] = session.state.entities;
  const go = () => act({ type: 'go', to: { x: 9, y: 0, z: 0 } });
  act({ type: 'kill' });
  expect(go).toThrow('Revive them first');
  act({ type: 'revive' });
  for (const type of ['enterVehicle', 'killEntity'] as const) act({ type, handle });
  expect(go).toThrow('Get out first');
});

test('a map is north up, keeps a far blip on its edge, and a click is as high as what is nearest', async () => {
  const { session, first } = await openSession({
    clientLua: 'AddBlipForCoord(30, 20, 7) AddBlipForCoord(-5000, 0, 0)',
  });
  const drawing = draw({ ...session.state, heists: [] }, first(), 300);
  const places = drawing.marks.map(({ style }) =>
    [style.left, style.top].map((share) => Math.round(Number.parseFloat(share))),
  );
  expect(places.slice(0, 3)).toEqual([
    [60, 40],
    [3, 50],
    [50, 50],
  ]);
  expect(pointAt(drawing, 0.75, 0.25)).toEqual({ x: 75, y: 50, z: 7 });
});

test('the larger map takes in what is near the route, and no name covers another', async () => {
  const { session, first, wait } = await openSession({ clientLua: 'AddBlipForCoord(-5000, 0, 0)' });
  session.runLua(`TaskUI.Show(TaskUI.Create({ objectives = {
    { id = 'side', text = 'Side', coords = vec3(99, 0, 0), optional = true },
    { id = 'main', text = 'Main', coords = vec3(100, 0, 0) } } }), 1)`);
  wait(500);
  const [route, all] = (['route', 'all'] as const).map((zoom) => draw({ ...session.state, heists: [] }, first(), zoom));
  expect([route.view.metres, all.view.metres]).toEqual([125, 6375]);
  expect(route.marks.flatMap(({ label }) => label ?? [])).toEqual(['Main']);
});

test('after a hitch the pages are told where the clocks stand', async () => {
  const { session, messages, wait } = await openSession({});
  session.runLua('TaskUI.Show(TaskUI.Create({ maxTime = 60 }), 1)');
  wait(200);
  session.tick(7000);
  wait(100);
  expect(messages.findLast(({ changed }) => changed.length > 0)?.changed[0].clock?.ms).toBeCloseTo(53_000, -3);
});
