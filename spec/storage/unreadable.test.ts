import { describe, expect, test } from 'vitest';
import { Site, siteWith } from './site';

describe.each([
  ['not valid JSON', (text: string) => text.slice(0, 90)],
  ['not text', () => 7],
  ['it has format 2, from a newer taskui', (text: string) => text.replace('"format":1', '"format":2')],
  [
    'it has format 99, from a newer taskui',
    (text: string) => text.replace(/"list":{"format":\d+/, '"list":{"format":99'),
  ],
])('a row that cannot be read (%s)', (reason, spoil) => {
  function spoiled() {
    const site = siteWith('job', 'sound');
    const [name] = site.namesWith('Quest job');
    const whole = site.rows().get(name) as string;
    site.rows().set(name, spoil(whole));
    site.move();
    site.catchUp();
    return { site, name, whole };
  }

  test('is reported, and outlasts a new list with its id', () => {
    const { site, name, whole } = spoiled();
    expect([site.progress(), site.machine.printed]).toEqual([['sound y'], [expect.stringContaining(reason)]]);
    site.quest('job');
    site.catchUp();
    site.api.Destroy('job');
    site.catchUp();
    expect(site.rows().get(name)).toBe(spoil(whole));
  });

  test('comes back once it can be read', () => {
    const { site, name, whole } = spoiled();
    site.rows().set(name, whole);
    site.start();
    site.catchUp();
    expect(site.progress()).toEqual(['job y', 'sound y']);
  });
});

test('many rows that cannot be read do not flood the console', () => {
  const site = new Site();
  for (const name of ['__proto__', 'constructor', ...Array(98).keys()]) site.rows().set(String(name), '');
  site.catchUp();
  expect([site.machine.printed.slice(5), site.rows().size]).toEqual([[expect.stringContaining('95 more rows')], 100]);
});

test('a damaged record in KVP comes back from the store, and a newer one is left alone in both', () => {
  const site = siteWith('torn', 'newer');
  const { disk } = site.machine;
  disk.set('list:torn', '{');
  disk.set('list:newer', '{"format":99}');
  site.start();
  site.catchUp();
  expect([site.progress(), site.namesWith('Quest').length]).toEqual([['torn y'], 2]);
  expect(site.machine.disk.get('list:newer')).toBe('{"format":99}');
});
