import { describe, expect, test } from 'vitest';
import { Update } from '../../js/shared/wire';
import { at, outdoors, SIDES } from './outdoors';

const goThere = [{ coords: at(50), arriveWithin: 5 }];

describe.each(SIDES)("on the %s's list", (side) => {
  test.each(['typing', 'fading'] as const)(
    'a character that has loaded arrives nowhere until a second after %s',
    (why) => {
      const { show, receive, state, go, wait, statuses, client } = outdoors(side);
      show(goThere);
      state[why] = true;
      receive([Update.characterLoaded]);
      go(50, 20_000);
      state[why] = false;
      wait(950);
      expect([statuses(), client.steps]).toEqual([['pending'], []]);
      wait(800);
      expect([statuses(), client.steps[0]]).toEqual([['complete'], ['spawned']]);
    },
  );

  test('a place that the spawn menu showed does not count afterwards', () => {
    const { show, receive, state, go, statuses } = outdoors(side);
    show(goThere);
    Object.assign(state, { typing: true, speed: 60 });
    receive([Update.characterLoaded]);
    go(50);
    go(60);
    state.typing = false;
    go(60, 3000);
    expect(statuses()).toEqual(['pending']);
  });
});

test('a short gap between two menus is not the spawn, which is told once and leaves no timer', () => {
  const { receive, state, wait, client, armed } = outdoors();
  receive([Update.characterLoaded]);
  wait(700);
  state.typing = true;
  wait(500);
  state.typing = false;
  receive([Update.characterLoaded]);
  wait(900);
  expect(client.steps).toEqual([]);
  wait(5000);
  expect([client.steps, armed()]).toEqual([[['spawned']], 0]);
});

test('a character that leaves before it has spawned says nothing', () => {
  const { receive, wait, client } = outdoors();
  receive([Update.characterLoaded]);
  receive([Update.characterLeft]);
  wait(3000);
  expect(client.steps).toEqual([]);
});
