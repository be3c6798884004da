// What scripts do with a stored id before the store has answered.
import { describe, expect, test } from 'vitest';
import { answersIn, refuses, Site, siteWith } from './site';

function moved(fields: object = {}) {
  const site = new Site();
  site.quest('job', fields);
  site.api.Show('job', site.machine.join('license:old'));
  site.catchUp();
  site.move();
  site.manner = refuses;
  const answer = () => {
    site.manner = answersIn(200);
    site.catchUp();
  };
  return { site, answer };
}

test.each([true, false])('a list (persist: %s) gives way, with its callbacks and viewers', (persist) => {
  const { site, answer } = moved();
  const { api, create, join, parts, heard, called, held } = site.machine;
  const [before, shown, officer] = [join('license:old'), join(), join()];
  parts.roster.loaded(officer, 'OFFICER', [{ kind: 'job', name: 'police', grade: 0, onDuty: true }]);
  create({ persist });
  api.Show('job', shown);
  api.ShowToGroup('job', { job: 'police' });
  site.advance(20_000);
  expect(new Set(site.asked.slice(2).map(({ kind }) => kind))).toEqual(new Set(['load']));
  answer();
  expect([site.progress(), api.GetViewers('job'), heard]).toEqual([['job y'], [before, shown, officer], []]);
  site.finish('job', 'y', 'z');
  api.Destroy('job');
  expect([called(), held()]).toEqual([['onComplete(job)'], []]);
});

describe.each([
  ['nothing', () => undefined],
  ['a crash', (site: Site) => site.start()],
  ['restart taskui', (site: Site) => site.restartTaskui()],
])('when %s comes before the answer', (_, interrupt) => {
  test.each([
    ['complete', (site: Site) => site.finish('job', 'x', 'y', 'z')],
    ['failed', (site: Site) => site.api.Fail('job')],
  ])('a list that is %s passes that on', (outcome, decide) => {
    const { site, answer } = moved();
    site.machine.create({ persist: true });
    decide(site);
    interrupt(site);
    answer();
    site.machine.heard.length = 0;
    site.finish('job', 'y', 'z');
    expect(site.api.Get('job')).toMatchObject({ title: 'Quest job', outcome });
    expect(site.machine.heard).not.toContain('Complete(job)');
  });

  test('a list that is destroyed takes the stored one with it', () => {
    const { site, answer } = moved();
    site.api.Destroy(site.machine.create({ persist: true }));
    site.advance(1000);
    interrupt(site);
    answer();
    expect([site.progress(), site.namesWith('Quest')]).toEqual([[], []]);
  });

  test('a list whose id ended long ago is kept', () => {
    const site = siteWith('job');
    site.api.Destroy('job');
    site.catchUp();
    site.move();
    site.manner = refuses;
    site.quest('job');
    site.advance(1000);
    interrupt(site);
    site.manner = answersIn(200);
    site.catchUp();
    expect(site.progress()).toEqual(['job y']);
  });
});

test('an expiry waits for its owner, as it does in KVP', () => {
  const { site, answer } = moved({ maxTime: 30 });
  answer();
  site.advance(20_000);
  expect([site.api.GetTime('job'), site.machine.heard]).toEqual([0, []]);
  site.api.Update('job', { onTimerEnd: site.machine.noted('clock') });
  site.advance(50);
  expect(site.machine.called()).toEqual(['clock(job)']);
});

test('an expiry goes at once to the callbacks that are taken over', () => {
  const { site, answer } = moved({ maxTime: 30 });
  site.machine.create({ persist: true, maxTime: 30 });
  answer();
  site.advance(60_000);
  expect(site.machine.called()).toEqual(['onTimerEnd(job)']);
});

test('a restored KVP passes on neither its old viewers nor the end of an earlier list', () => {
  const site = new Site();
  site.quest('job', { autoClose: 30 });
  site.finish('job', 'y', 'z');
  site.quest('watched');
  site.api.Show('watched', site.machine.join('license:left'));
  site.catchUp();
  const disk = new Map(site.machine.disk);
  site.quest('job');
  site.api.Hide('watched', 1);
  site.catchUp();
  const { join, api } = site.start({ disk });
  join('license:left');
  api.Show('watched', join());
  site.catchUp();
  expect([site.progress(), api.GetViewers('watched')]).toEqual([['watched y', 'job y'], [2]]);
});
