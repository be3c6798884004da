import { expect, test } from 'vitest';
import { Update } from '../../js/shared/wire';
import { missionServer } from './server';

function playing() {
  const server = missionServer();
  const { api, define, login, advance, sendStep, told } = server;
  define({ startOn: 'login', persist: true }, 'weekly');
  for (const name of ['round', 'tow']) define({ canQuit: true }, name);
  define({}, 'heist');
  const ann = login('ann');
  advance(50);
  return {
    ...{ ...server, ann },
    quit(...name: string[]) {
      sendStep(ann, 'quit', ...name);
      return [
        ...told(ann, Update.notice),
        api
          .GetLists(ann)
          .map((id) => api.Get(id).mission)
          .join(),
      ];
    },
  };
}

test('without a name it takes the only run that is no login run, and then lists the names', () => {
  const { api, ann, quit } = playing();
  api.Start('round', ann);
  api.Start('heist', ann);
  expect([quit(), quit()]).toEqual([
    ['You left The round.', 'weekly,heist'],
    ['Say which mission: /taskhud quit weekly', 'weekly,heist'],
  ]);
});

test('among several it takes none, until one is named by its name or its title', () => {
  const { api, ann, quit } = playing();
  for (const name of ['round', 'tow']) api.Start(name, ann);
  expect([quit(), quit('ROUND'), quit('the weekly'), quit('tow'), quit('tow')]).toEqual([
    ['Say which mission: /taskhud quit tow | round | weekly', 'weekly,round,tow'],
    ['You left The round.', 'weekly,tow'],
    ['You left The weekly.', 'tow'],
    ['You left The tow.', ''],
    ['You have no mission to leave.', ''],
  ]);
});

test('a run without canQuit can only be closed, once it has ended', () => {
  const { api, ann, quit } = playing();
  const heist = api.Start('heist', ann);
  expect(quit('heist')[1]).toBe('weekly,heist');
  api.Fail(heist);
  expect(quit()[1]).toBe('weekly');
});

test('a run fails as soon as all have quit, also after a crash', () => {
  const before = missionServer();
  before.define({ canQuit: true, persist: true });
  const run = before.start([before.login('ann'), before.login('bob')]);
  before.advance(1000);
  const { api, login, sendStep } = before.crash();
  sendStep(login('ann'), 'quit');
  expect(api.Get(run).outcome).toBeUndefined();
  sendStep(login('bob'), 'quit');
  expect(api.Get(run).failCause).toBe('empty');
});
