// What the server tells the game that runs a made entity, and whom it gives keys.
import { expect, test } from 'vitest';
import { Update } from '../../js/shared/wire';
import { BOSS, CAR, restarted, stage } from './stage';

const setups = ({ sent }: Pick<ReturnType<typeof stage>, 'sent'>) =>
  sent.flatMap(({ to, message }) => (message[0] === Update.entity ? { to, ...message[1] } : []));

test('each new owner is told once, a stranger too, and only the first gives armour', () => {
  const s = stage([BOSS]);
  const stranger = s.join();
  for (const owner of [undefined, s.player, stranger, undefined, stranger]) {
    s.made[0].owner = owner;
    s.advance(5000);
  }
  const told = [
    [s.player, 50],
    [stranger, undefined],
    [stranger, undefined],
  ];
  expect(setups(s).map(({ to, armour }) => [to, armour])).toEqual(told);
});

test('a game that starts anew is told again', () => {
  const s = stage([BOSS]);
  s.approach();
  s.request(s.player);
  s.advance(1100);
  expect(setups(s).length).toBe(2);
});

test('the plate is set until it comes back, and the tank is filled once, across a restart too', () => {
  const s = stage([CAR, { ...CAR, id: 'other', optional: true }]);
  s.advance(5000);
  expect(s.made[0].plate).toBeUndefined();
  s.approach(850, 5000);
  const plates = s.made.map(({ plate }) => plate);
  expect([new Set(plates).size, plates[0]]).toEqual([2, expect.stringMatching(/^[A-Z0-9]{8}$/)]);
  expect(s.spawner.keys).toEqual(plates.map((plate) => [s.player, plate]));
  const calls = s.entities.counts.calls;
  s.api.Complete('job');
  s.advance(5000);
  expect(s.entities.counts.calls).toBe(calls);
  const next = restarted(s);
  next.advance(5000);
  expect([setups(s).length, setups(next)]).toEqual([2, []]);
});

test('keys follow a plate that another script insists on', () => {
  const s = stage([CAR]);
  Object.defineProperty(s.made[0], 'plate', { get: () => 'HEIST', set: () => undefined });
  s.approach(850, 20_000);
  expect(s.spawner.keys.at(-1)).toEqual([s.player, 'HEIST']);
});

test('members get keys once, also late and after a reconnect, and nobody gets those of a locked vehicle', () => {
  const s = stage([CAR, { id: 'locked', optional: true, entity: { ...CAR.entity, locked: true } }]);
  const [late, watcher] = [s.join(), s.join()];
  s.api.Show('job', late);
  s.api.Show('job', watcher, { watch: true });
  s.advance(100);
  s.drop(late);
  const back = s.join(`license:${late}`);
  s.advance(100);
  s.api.Show('job', watcher, { watch: false });
  s.advance(5000);
  expect(s.spawner.keys.map(([player]) => player)).toEqual([s.player, late, back, watcher]);
});

test('under a framework keys wait until a character has spawned', () => {
  const s = stage([{ id: 'first' }, CAR]);
  s.framework.hasCharacters = true;
  s.request(s.player);
  s.complete('first');
  const counts = [() => 0, () => s.roster.loaded(s.player, 'ann', []), () => s.sendStep(s.player, 'spawned')].map(
    (act) => {
      act();
      s.advance(100);
      return s.spawner.keys.length;
    },
  );
  expect(counts).toEqual([0, 0, 1]);
});
