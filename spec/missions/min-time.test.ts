import { expect, test } from 'vitest';
import { missionServer } from './server';

test.each([
  ['gives it a minTime', { cash: 5 }, { cash: 5, minTime: 60 }, 'after', 0],
  ['takes its minTime away', { cash: 5, minTime: 60 }, { cash: 5 }, undefined, 1],
])('where onComplete %s, a run counts for other missions only if it is paid', (_, reward, changed, reason, count) => {
  const { api, define, login, play, gate, events, callback } = missionServer();
  define({ oncePer: 'day', reward, onComplete: callback((id) => api.SetReward(id, changed)) });
  define({ after: 'shop' }, 'next');
  const ann = login('ann');
  play(ann);
  expect([gate(ann), api.CheckStart('next', ann).reason, events.emitted.length]).toEqual(['done', reason, count]);
});
