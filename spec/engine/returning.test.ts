import { expect, test } from 'vitest';
import { createServer } from './happenings';

test.each([600, 0])('past rejoinSeconds of %i, only the lists that persist wait for a character', (rejoinSeconds) => {
  const { api, create, login, drop, advance } = createServer({ rejoinSeconds });
  const source = login('a');
  api.Show(create({ id: 'lasting', persist: true }), source);
  api.Show(create({ id: 'fleeting' }), source);
  drop(source);
  advance(601_000, 1000);
  expect(api.GetLists(login('a'))).toEqual(['lasting']);
});
