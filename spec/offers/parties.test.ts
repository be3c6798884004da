// The key at a start place, for a player and their party.
import { expect, test } from 'vitest';
import { job } from '../engine/happenings';
import { offerServer, SITES } from './server';

test('starts the site at which it is pressed', () => {
  const { api, arrive, press, advance } = offerServer({ startOn: {}, sites: SITES });
  const ann = arrive('ann');
  // Without a site's name, the start would take any.
  const keys = Array.from({ length: 20 }, () => {
    press(ann);
    const run = api.GetRun('shop', ann);
    const { key } = api.Get(run);
    api.Destroy(run);
    advance(1000);
    return key;
  });
  expect(new Set(keys)).toEqual(new Set(['north']));
});

test('leaves behind a member whose coming would leave too few online', () => {
  const { arrive, press, parties, runs, notices } = offerServer({ online: { job: 'police', count: 1 } });
  const [ann, bob, cat] = [arrive('ann'), arrive('bob', job('police')), arrive('cat', job('police'))];
  parties.push([ann, bob, cat]);
  press(ann);
  expect([runs(), notices(cat).length]).toEqual([[[ann, bob]], 1]);
});

test('leaves behind a member whose screen has no room for the run, and tells them', () => {
  const { api, arrive, press, parties, notices } = offerServer();
  const [ann, bob] = [arrive('ann'), arrive('bob')];
  for (let list = 0; list < 32; list++) api.Show(api.Create(), bob);
  parties.push([ann, bob]);
  press(ann);
  expect(api.GetViewers(api.GetRun('shop', ann))).toEqual([ann]);
  expect(notices(bob)).toEqual(['The shop started without you. You cannot start this mission now.']);
});
