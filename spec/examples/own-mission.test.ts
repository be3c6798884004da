import { describe, expect, test } from 'vitest';
import type { Player } from '../../js/sim';
import { folderOf, missionServer } from './mission-server';

const NAME = 'taskui_missions';
const FOLDER = folderOf(NAME);
const TUTORIAL = 'Welcome to Los Santos';
const titles = (player: Player) => player.sees().map(({ title }) => title);

describe("an owner's own file", () => {
  const withFile = (content: string | Uint8Array, convars = {}) =>
    missionServer(NAME, 'qbcore', { convars, source: { folder: FOLDER, files: { 'missions/mine.lua': content } } });
  const mission = (title: string) =>
    `-- ${title}\r\nTaskUI.Define('mine', {\r\n  title = '${title}',\r\n  startOn = 'login',\r\n  objectives = { { id = 'go', event = 'went' } },\r\n})\r\n`;

  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${mission('Café')}`), 'Café', {}],
    ['Windows-1252', Buffer.from(mission('Café'), 'latin1'), 'Café', {}],
    ['Windows-1251', Buffer.from(mission('\xc4\xee\xec'), 'latin1'), 'Дом', { 'taskui:locale': 'ru' }],
  ])('needs no change of the manifest, and may have CRLF and %s', async (saved, bytes, title, convars) => {
    const { sim, joinAs } = await withFile(bytes, convars);
    expect(titles(joinAs('ann'))).toContain(title);
    expect(sim.takeConsole()).toEqual(
      saved.startsWith('Windows') ? [expect.stringContaining(`${saved} was assumed`)] : [],
    );
  });

  test.each([
    ["oncePer = 'month', objectives = { { id = 'go' } }", 'oncePer must be one of'],
    ["objectives = { { id = 'go' }, { id = 'b', within = 'near' } }", 'objectives[2].within'],
    ["reward = { cash = -5 }, objectives = { { id = 'go' } }", 'reward.cash'],
    ["objectives = { { id = 'go', pick = 2, places = { vector3(1, 2, 3) } } }", 'objectives[1].pick'],
    ["startOn = { within = 3 }, objectives = { { id = 'go' } }", 'startOn.coords'],
    ["cooldwn = 5, objectives = { { id = 'go' } }", 'did you mean cooldown?'],
  ])('has its mistake named with the file, line and field: %s', async (fields, named) => {
    const { sim, joinAs } = await withFile(`\ufeff-- Mine\r\n\r\nTaskUI.Define('mine', {\r\n  ${fields},\r\n})\r\n`);
    const lines = sim.takeConsole();
    expect(lines).toEqual([expect.stringContaining(named)]);
    expect(lines[0]).toContain('missions/mine.lua:4');
    expect(titles(joinAs('ann'))).toEqual([TUTORIAL]);
  });
});
