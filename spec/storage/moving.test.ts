// Which of KVP and the store has the newer state.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { pageText } from '../../js/engine/storage/second-store/rows';
import { answersIn, refuses, Site, siteWith } from './site';

const read = (path: string) => readFileSync(new URL(`../fixtures/${path}`, import.meta.url), 'utf8');

describe('format 1', () => {
  const fixture = () => {
    const { rows, kvp } = JSON.parse(read('second-store-format-1.json'));
    const site = new Site({ key: 'kvp' });
    for (const [name, text] of Object.entries(rows)) site.rows().set(name, text);
    return { site, disk: new Map<string, string>(Object.entries(kvp)) };
  };

  test('a store opens on a new machine, less the row of an ended list', () => {
    const { site } = fixture();
    site.move();
    site.catchUp();
    expect([site.progress(), site.api.Get('ferry').title]).toEqual([['ferry y', 'pier y'], 'Fähre ⛴']);
    expect(site.machine.printed).toEqual([]);
  });

  test('a KVP is known to be newer than its store, and hands on its tombstones', () => {
    const { site, disk } = fixture();
    site.start({ disk });
    site.catchUp();
    expect([site.progress(), site.namesWith('Quest pier'), site.namesWith('["pier"').length]).toEqual([
      ['ferry z'],
      [],
      1,
    ]);
  });
});

test('KVP alone writes nothing but its lists', () => {
  const site = new Site({ key: 'kvp' });
  for (const id of ['a', 'b']) site.quest(id);
  site.advance(1000);
  site.api.Destroy('b');
  site.advance(1000);
  expect([[...site.machine.disk.keys()], site.machine.clock.sleepers.size]).toEqual([['list:a'], 0]);
});

test('a store that is first set gets the lists of 1.0.0, and a later start sends nothing', () => {
  const disk = new Map([['list:smuggling', read('list-format-1.json').trim()]]);
  const site = new Site({ disk });
  site.catchUp();
  site.start();
  site.catchUp();
  expect(site.asked.map(({ kind }) => kind)).toEqual(['load', 'save', 'load']);
  expect(site.machine.disk.get('list:smuggling')).toBe(disk.get('list:smuggling'));
  site.move();
  site.catchUp();
  expect(site.api.Get('smuggling').title).toBe('Night flight');
});

test('what changed while the store was not set is caught up', () => {
  const site = siteWith('kept', 'ended', 'again');
  site.api.Destroy('again');
  site.catchUp();
  site.start({ key: 'kvp' });
  site.finish('kept', 'y');
  site.api.Destroy('ended');
  site.quest('again');
  site.advance(1000);
  for (const next of [() => site.start(), () => site.move()]) {
    next();
    site.catchUp();
    expect(site.progress()).toEqual(['kept z', 'again y']);
  }
});

test('a new key gets a copy, and the old one is caught up on the way back', () => {
  const site = siteWith('kept', 'ended');
  site.start({ key: 'other' });
  site.api.Destroy('ended');
  site.catchUp();
  expect([site.namesWith('Quest', 'other').length, site.namesWith('Quest').length]).toEqual([1, 2]);
  site.start();
  site.catchUp();
  expect([site.progress(), site.namesWith('Quest').length]).toEqual([['kept y'], 1]);
});

test('a store that is restored from a backup catches up, also on another machine', () => {
  const site = siteWith('kept', 'ended');
  const backup = new Map(site.rows());
  site.start();
  site.finish('kept', 'y');
  site.api.Destroy('ended');
  site.catchUp();
  site.move();
  site.catchUp();
  site.tables.set('default', backup);
  site.start();
  site.catchUp();
  expect([site.progress(), site.namesWith('Quest').length]).toEqual([['kept z'], 1]);
});

test('a dump that is imported after the new machine has run on an empty store comes in', () => {
  const site = siteWith('old');
  const dump = new Map(site.rows());
  site.rows().clear();
  site.move();
  site.quest('new');
  site.catchUp();
  site.tables.set('default', dump);
  site.machine.parts.secondCopy?.resourceStarted('vault');
  site.catchUp();
  expect(site.progress()).toEqual(['old y', 'new y']);
});

test('an ended list stays ended on each of several backups of KVP', () => {
  const site = new Site();
  const disks = ['first', 'second'].map(() => {
    site.quest('job');
    site.catchUp();
    return new Map(site.machine.disk);
  });
  site.api.Destroy('job');
  site.catchUp();
  for (const disk of disks) {
    site.start({ disk });
    site.catchUp();
    expect(site.progress()).toEqual([]);
  }
});

test('a tombstone in a backup of KVP spares a later list, also where the clock is behind', () => {
  const site = siteWith('job');
  site.manner = refuses;
  site.api.Destroy('job');
  site.advance(1000);
  const disk = new Map(site.machine.disk);
  site.manner = answersIn(200);
  site.quest('job');
  site.catchUp();
  site.start({ disk, downMs: -3_600_000 });
  site.catchUp();
  expect(site.progress()).toEqual(['job y']);
});

test('an ended list stays ended on a KVP that is older than every tombstone that the store still has', () => {
  const site = siteWith('kept', 'ended');
  const disk = new Map(site.machine.disk);
  site.api.Destroy('ended');
  site.catchUp();
  const stamp = { run: 'busy', revision: site.machine.clock.unixMs() };
  for (let page = 1; page < 200; page++) site.rows().set(`busy-${page}`, pageText(stamp, page, []));
  site.start();
  for (let id = 0; id < 250; id++) site.api.Destroy(site.api.Create({ id, persist: true }));
  site.catchUp();
  expect([site.namesWith('"page"').length, site.namesWith('["ended"')]).toEqual([201, []]);
  site.start({ disk });
  site.quest('new');
  site.catchUp();
  expect([site.progress(), site.machine.heard.at(-1)]).toEqual([['kept y', 'new y'], 'Destroy(ended)']);
});

test('lists of two servers that had one serial each get their own', () => {
  const [first, second] = [siteWith('a'), siteWith('b')];
  for (const [name, text] of second.rows()) first.rows().set(`other-${name}`, text);
  first.move();
  first.catchUp();
  first.quest('c');
  const serials = first.machine.parts.core.registry.all().map((list) => list.serial);
  expect([first.api.GetLists(), new Set(serials).size]).toEqual([['a', 'b', 'c'], 3]);
});
