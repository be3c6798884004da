import { expect, it } from 'vitest';
import { ANCHORS, type OfferView } from '../../js/shared/page';
import { LONGEST_OFFER } from '../../ui/gallery/mission-scenes';
import { goods, list, message, numbered, offered, steps } from '../../ui/gallery/samples';
import { formatDuration } from '../../ui/model/format';
import { boxesOf, cutTexts, meet, styleOf, textsOf, usePages } from './screen';

const { open } = usePages();
const OFFER = '[data-part="offer"]';
const at = (offer: Partial<OfferView>, locale?: 'de' | 'ar') =>
  offered({ key: 'E', text: 'Start', offer: { title: 'Job', ...offer } }, locale);

it('tells the pay and the conditions, and leaves out what the mission lacks', async () => {
  const hud = await open();
  const cases: [Partial<OfferView>, string][] = [
    [{}, 'Job'],
    [
      { description: '~y~Three <b>stops', seconds: 900, reward: [goods('cash', 345)] },
      'Job $345 Three <b>stops Time 15 min',
    ],
    [{ reward: [goods('dirty', 100, 2000)], split: true }, 'Job Dirty money · Shared by the crew $100–$2,000'],
    [{ reward: [goods('cash', 5), goods('bank', 10, 20)] }, 'Job $15–$25 Reward $5 Cash $10–$20 Bank'],
    [{ reward: [{ ...goods('cash', 50), chance: 10 }, goods('Ore', 1, 3)] }, 'Job Reward $50 Cash (10%) 1–3× Ore'],
    [{ reward: [goods('cash', 0)], crew: { min: 2, max: 2 } }, 'Job Crew 2'],
    [{ requires: [goods('<i>Drill')], takes: [goods('bank', 9)] }, 'Job You need <i>Drill Cost $9 Bank'],
    [{ requires: numbered(8, 'I').map((label) => goods(label)) }, 'Job You need I 1 I 2 I 3 I 4 I 5 +3 more'],
  ];
  for (const [offer, text] of cases) {
    await hud.send(at(offer));
    expect(await textsOf(hud, OFFER)).toEqual([text]);
  }
  expect(await textsOf(hud, '[data-part="prompt"]')).toEqual(['E Start']);
  await hud.send(message([], { prompt: { key: 'E', text: 'Open' } }));
  expect(await textsOf(hud, OFFER)).toEqual([]);
});

it.each([
  [0, 'en', ''],
  [44.2, 'en', '45 sec'],
  [90, 'en', '1 min 30 sec'],
  [3605, 'en', '1 hr'],
  [19_200, 'de', '5 Std. 20 Min.'],
  [183_600, 'en', '2 days 3 hr'],
])('writes %d s in %s as %j', (seconds, language, text) => {
  expect(formatDuration(seconds, language).replaceAll('\u00a0', ' ')).toBe(text);
});

it('names a gathering crew as typed, with the leader and the free places', async () => {
  const hud = await open({ width: 1280, height: 720 });
  const members = [{ name: 'Wolfgang Hammerstein', role: 'hacker', isLeader: true }, { name: '~r~<b>[E]' }];
  await hud.send(at({ members, crew: { min: 2, max: 4 } }, 'de'));
  expect(await textsOf(hud, `${OFFER} [data-member]`)).toEqual(members.map(({ name }) => name));
  expect(await textsOf(hud, `${OFFER} .note`)).toEqual(['Anführer · hacker', '', '', '']);
  expect(await cutTexts(hud, `${OFFER} .member bdi`)).toEqual([]);
});

it('reads from the right on a server in Arabic, and hides with the lists', async () => {
  const hud = await open();
  const frame = at({ seconds: 60 }, 'ar');
  await hud.send(frame);
  expect(await styleOf(hud, OFFER, 'direction')).toBe('rtl');
  await hud.send({ ...frame, hud: { ...frame.hud, hidden: true } });
  expect(await styleOf(hud, OFFER, 'visibility')).toBe('hidden');
});

it.each([
  { width: 1280, height: 720 },
  { width: 1280, height: 1024 },
  { width: 3840, height: 2160 },
])('stands above the prompt at %j, on screen, and covers no list', async (size) => {
  const hud = await open(size);
  const lists = ANCHORS.map((position) => list(position, steps(numbered(12), 3), { position }));
  for (const offer of [{ seconds: 60 }, LONGEST_OFFER]) {
    for (const scale of [1, 2]) {
      for (const place of [undefined, { x: 0.5, y: 1 }, { x: 0.3, y: 0.2 }]) {
        await hud.send(message(lists, { ...at(offer).hud, scale, place, safeZone: 0.9 }));
        const [box, prompt] = (await boxesOf(hud, `${OFFER}, [data-part="prompt"]`)) as [DOMRect, DOMRect];
        const cards = await boxesOf(hud, '[data-list], [data-part="overflow"]:not(:empty)');
        const covered = cards.filter((card) => card.top < 0 || meet(card, box) || meet(card, prompt));
        const isPlaced = box.top > 0 && box.bottom <= prompt.top && prompt.bottom < size.height * 0.95;
        expect([isPlaced, cards.length > 0, covered], JSON.stringify([scale, place])).toEqual([true, true, []]);
      }
    }
  }
});
