import { expect, it } from 'vitest';
import { ANCHORS, type ListView, type RewardRow } from '../../js/shared/page';
import { list, message, numbered, running, steps } from '../../ui/gallery/samples';
import type { Hud } from './harness';
import { boxesOf, onlyList, seek, styleOf, usePages } from './screen';

const { open } = usePages();
const payment = { cash: 1500, bank: 20_000 };
const rows = (count: number, text = 'Row') => numbered(count, text).map((label) => ({ label, value: text }));
const ended = (extras: Partial<ListView>) => list('Job', [], { outcome: { kind: 'complete' }, summary: [], ...extras });

const opacities = ({ page }: Hud) =>
  page.$$eval('[data-part="summary"] > div', (all) => all.map((line) => Number(getComputedStyle(line).opacity)));

it.each<[string, Partial<ListView>, string[]]>([
  ['cash and bank', { payment }, ['Paid $21,500 Cash $1,500 Bank $20,000']],
  ['one account', { summary: rows(1), payment: { cash: 0, bank: 750 } }, ['Row 1 Row', 'Paid $750']],
  ['a failure', { summary: [{ label: '~r~Lost <b>', value: '~h~3' }], outcome: { kind: 'failed' } }, ['Lost <b> 3']],
  ['nothing', {}, []],
])('draws a summary of %s', async (_, extras, lines) => {
  const hud = await open();
  await hud.send(message([ended(extras)]));
  expect((await onlyList(hud)).summary).toEqual(lines);
});

it('writes the payment in the server’s language, as the largest figure', async () => {
  const hud = await open();
  await hud.send(message([ended({ payment, clock: running(60) })], {}, 'de'));
  expect((await onlyList(hud)).summary).toEqual(['Auszahlung $21.500 Bar $1.500 Bank $20.000']);
  const sizeOf = async (selector: string) => Number.parseFloat(await styleOf(hud, selector, 'font-size'));
  expect(await sizeOf('[data-part="payment"] .value')).toBeGreaterThan(await sizeOf('[data-part="clock"]'));
});

it('brings the rows in one after another within 600 ms, and only once', async () => {
  const hud = await open();
  const end = message([ended({ summary: rows(8), payment })]);
  await hud.send(message([list('Job', steps(['One'], 0))]));
  await hud.send(end, { settle: false });
  await seek(hud, 200);
  const midway = await opacities(hud);
  expect(midway).toEqual([...midway].sort((a, b) => b - a));
  expect([Number(midway[0]) > 0.5, midway[8]]).toEqual([true, 0]);
  await seek(hud, 600);
  expect(await opacities(hud)).toEqual(Array(9).fill(1));
  await hud.send(end, { settle: false });
  expect(await opacities(hud)).toEqual(Array(9).fill(1));
});

it('keeps the whole payment on screen when the rest has no room', async () => {
  const size = { width: 1280, height: 1024 };
  const hud = await open(size);
  const extras = { summary: rows(8, 'word '.repeat(60)), payment: { cash: 1e9, bank: 1e9 } };
  for (const position of ANCHORS) {
    await hud.send(message([ended({ ...extras, position })], { scale: 2 }));
    const { box, summary, more } = await onlyList(hud);
    expect([box.top >= 0, box.bottom <= size.height, more], position).toEqual([
      true,
      true,
      `+${9 - summary.length} more`,
    ]);
    const [figure] = await boxesOf(hud, '[data-part="payment"] .value');
    const fontSize = Number.parseFloat(await styleOf(hud, '[data-part="payment"] .value', 'font-size'));
    expect([summary.at(-1)?.includes('$2,000,000,000'), Number(figure?.height) < fontSize * 2]).toEqual([true, true]);
  }
});

const rewardsOn = ({ page }: Hud) =>
  page.$$eval('[data-reward]', (all) =>
    all
      .filter((line) => line.getClientRects().length)
      .map((line) => `${line.dataset.reward}: ${line.textContent?.replace(/ +/g, ' ').trim()}`),
  );
const money = (kind: RewardRow['kind'], amount: number, state: RewardRow['state']) => ({ kind, amount, state });
const item = (label: string, amount: number, state: RewardRow['state']) => ({ ...money('item', amount, state), label });

it.each<[RewardRow[], string[]]>([
  [[money('bank', 1000, 'owed')], ['owed: Owed $1,000']],
  [[money('cash', 500, 'reward')], ['reward: Reward $500']],
  [[money('dirty', 900, 'paid')], ['paid: Paid $900 Dirty money $900']],
  [[money('cash', 5, 'owed'), money('bank', 7, 'paid')], ['owed: Reward $12 Cash (Owed) $5 Bank (Paid) $7']],
  [
    [money('cash', 5, 'reward'), money('dirty', 7, 'paid')],
    ['reward: Reward $12 Cash (Reward) $5 Dirty money (Paid) $7'],
  ],
  [
    [item('<b>Gold', 2, 'paid'), money('cash', 5, 'paid'), item('Ore', 1200, 'owed')],
    ['paid: Paid $5', 'paid: <b>Gold Paid ×2', 'owed: Ore Owed ×1,200'],
  ],
  [[item('Ore', 2, 'paid'), item('Ore', 3, 'owed')], ['owed: Ore ×5 Paid ×2 Owed ×3']],
  [[money('cash', 0, 'paid'), item('Ore', 0, 'owed')], []],
])('draws %j as %j, in place of the payment', async (reward, lines) => {
  const hud = await open();
  await hud.send(message([ended({ reward, payment })]));
  expect(await rewardsOn(hud)).toEqual(lines);
});

it('says why nothing is paid, collapsed too', async () => {
  const hud = await open();
  for (const collapsed of [false, true]) {
    await hud.send(message([ended({ unpaid: 'Too fast to be paid.' })], { collapsed }));
    expect([(await onlyList(hud)).summary, await rewardsOn(hud)]).toEqual([['Too fast to be paid.'], []]);
  }
});

it('keeps the reward, and nothing else of the summary, in a collapsed list', async () => {
  const hud = await open();
  const job = ended({ summary: rows(2), reward: [money('cash', 5, 'paid'), item('Ore', 3, 'owed')] });
  await hud.send(message([job], { collapsed: true }));
  expect(await onlyList(hud)).toMatchObject({ collapsed: 'true', summary: ['Paid $5', 'Ore Owed ×3'] });
  await hud.send(message([job]));
  expect((await onlyList(hud)).summary).toHaveLength(4);
});

it('keeps the money of a collapsed list that has no room for its items', async () => {
  const hud = await open();
  const reward = [money('cash', 5, 'paid'), ...numbered(32).map((label) => item(label, 1, 'paid'))];
  await hud.send(message([ended({ reward })], { collapsed: true }));
  expect(await rewardsOn(hud)).toEqual(['paid: Paid $5']);
});
