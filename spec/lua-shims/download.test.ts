// What only the server reads stays out of a player's download.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const built = (path: string) => readFileSync(`release/taskui/${path}`, 'utf8');

test.each([
  ['dist/client/main.js', 'dist/server/main.js', ['cooldownOnFail', 'kinds of item', 'exactly one of vehicle']],
  ['lua-shims/library.lua', 'lua-shims/server-library.lua', ['startOn', 'requires', 'alert']],
])('%s lacks what %s has for missions, goods, entities and alerts', (client, server, words) => {
  const found = (path: string) => words.filter((word) => built(path).includes(word));
  expect([found(client), found(server)]).toEqual([[], words]);
});
