import { expect, test } from 'vitest';
import { createHud } from './harness';

test('lists that follow one that ended on screen are told apart', () => {
  const { api, open, advance, lists } = createHud();
  open();
  api.Destroy('job');
  advance();
  for (const id of ['first', 'second']) open({ id });
  api.Update('first', { title: 'Changed' });
  advance();
  expect(lists().map(({ id, title }) => [id, title])).toEqual([
    ['first', 'Changed'],
    ['second', ''],
  ]);
});
