import { describe, expect, test } from 'vitest';
import { Update } from '../../js/shared/wire';
import { steps } from '../engine/harness';
import { at, outdoors } from './outdoors';

const SITES = { north: { start: at(500) }, south: { start: at(1500) } };

function city(fields: object = {}) {
  const hud = outdoors();
  const define = (more: object = {}, name = 'shop') => {
    hud.api.Define(name, { title: 'Shop', objectives: steps('a', 'b'), startOn: { coords: at(500) }, ...more });
  };
  define(fields);
  hud.wait(300);
  return {
    ...{ ...hud, define },
    journal: () => hud.messages.findLast(({ journal }) => journal !== undefined)?.journal,
    open() {
      hud.taskhud('missions');
      hud.wait(300);
    },
    act(action: string, name?: unknown) {
      hud.screen.missions.journal.act({ action, name });
      hud.wait(300);
    },
  };
}

describe('a start place', () => {
  test('has a blip, is looked for slowly from afar, and leaves nothing when its mission ends', () => {
    const { go, wait, looks, blips, server, armed, client } = city();
    const looksIn30s = (x: number) => {
      go(x);
      looks.length = 0;
      wait(30_000);
      return looks.length;
    };
    expect(looksIn30s(0)).toSatisfy((count: number) => count >= 15 && count <= 30);
    expect([...blips]).toMatchObject([{ name: 'Shop', at: at(500), route: false }]);
    expect([looksIn30s(450) > 60, client.steps]).toEqual([true, []]);
    server.stopResource('job');
    wait(500);
    expect([blips.size, armed()]).toEqual([0, 0]);
  });

  test('offers its mission within reach, and has no key while a gate is closed', () => {
    const { go, use, wait, prompt, api, source, hud } = city({ description: 'Three stops', cooldown: 600 });
    go(497);
    expect([prompt(), hud()?.missionStrings]).toEqual([undefined, undefined]);
    go(499, 300);
    expect(prompt()).toEqual({ text: 'Shop', key: 'E', offer: { title: 'Shop', description: 'Three stops' } });
    expect(hud()?.missionStrings).toBeDefined();
    use();
    api.Complete(api.GetRun('shop', source));
    wait(500);
    expect(prompt()).toMatchObject({ text: 'Available again in 10 min.', isRefusal: true, offer: { title: 'Shop' } });
    expect(prompt()?.key).toBeUndefined();
  });

  test('is not offered to one who is on its mission, whatever the run is called', () => {
    const { go, use, wait, prompt, api, source } = city({ title: undefined });
    go(500);
    use();
    api.Update(api.GetRun('shop', source), { title: 'Renamed' });
    wait(1000);
    expect(prompt()).toBeUndefined();
  });

  test('is offered beside a list that only has the same title, and to a watcher of a run', () => {
    const { go, show, prompt, api, server, source } = city();
    show([{}], { title: 'Shop' });
    api.Show(api.Start('shop', server.join()), source, { watch: true });
    go(500);
    expect(prompt()).toMatchObject({ text: 'Shop', key: 'E' });
  });

  test("makes a run whose mission and site the client's Get has", () => {
    const { go, use, client, show } = city({ startOn: {}, sites: SITES });
    go(1500);
    use();
    show([{}]);
    expect(client.api.Get(client.api.GetLists()[0])).toMatchObject({ mission: 'shop', key: 'south' });
    expect(Object.keys(client.api.Get('job'))).not.toContain('mission');
  });

  test('has its ped only while the player is near, and not after a stop', () => {
    const { go, peds, stop } = city({ startOn: { coords: [500, 0, 0, 90], ped: 's_m_y_garbage' } });
    expect([0, 440, 460, 440, 420, 500].map((x) => [go(x), peds.size][1])).toEqual([0, 0, 1, 1, 0, 1]);
    expect([...peds]).toEqual([{ model: 's_m_y_garbage', at: at(500), heading: 90 }]);
    stop();
    expect(peds.size).toBe(0);
  });

  test('that the game has missed comes with its next sync', () => {
    const { define, state, wait, resync, map } = city();
    state.deaf = true;
    define({ startOn: { coords: at(900) } });
    wait(500);
    state.deaf = false;
    resync();
    wait(500);
    expect(map()).toEqual(['900']);
  });

  test('keeps its blip when another changes, and the map has the nearest 1,000', () => {
    const { define, wait, go, state, blips } = city();
    for (let chain = 0; chain < 4; chain++) {
      const places = Array.from({ length: 256 }, (_, site) => [`s${site}`, { start: at(1000 + chain * 256 + site) }]);
      define({ startOn: {}, sites: Object.fromEntries(places) }, `chain${chain}`);
    }
    wait(500);
    const made = state.blipsMade;
    define({ title: 'Renamed' });
    wait(500);
    const has = (x: number) => [...blips].some((blip) => blip.at[0] === x);
    expect([blips.size, state.blipsMade - made, has(500), has(2023)]).toEqual([1000, 1, true, false]);
    go(3000);
    expect([blips.size, has(500), has(2023)]).toEqual([1000, false, true]);
  });
});

test("a list whose blip has no route leaves another list's route alone", () => {
  const { show, map } = outdoors();
  show([{ coords: at(100) }]);
  show([{ coords: at(700), blip: { route: false, flash: true } }], { id: 'alert' });
  expect(map()).toEqual(['100 route', '700']);
});

test('/taskhud quit sends the name as it was typed, or none', () => {
  const { taskhud, client } = outdoors();
  for (const line of ['quit', 'QUIT Parcel round']) taskhud(line);
  expect(client.steps).toEqual([['quit'], ['quit', 'Parcel round']]);
});

describe('the journal', () => {
  test("has a run's progress as it changes, and the others with their distance, nearest first", () => {
    const { define, api, source, wait, open, journal, state } = city({ maxTime: 600, canQuit: true });
    define({ startOn: { coords: at(2500) } }, 'far');
    define({ startOn: { coords: at(300) }, cooldown: 120 }, 'near');
    api.Complete(api.Start('near', source));
    const run = api.Start('shop', source);
    open();
    api.SetStatus(run, 'a', 'complete');
    wait(100);
    expect([state.focused, journal()?.isLoading]).toEqual([true, false]);
    expect(journal()?.missions).toMatchObject([
      { name: 'near', state: 'closed', distance: '300 m', canRoute: false, wait: { ms: expect.closeTo(120_000, -4) } },
      { name: 'far', state: 'open', distance: '2.5 km', canRoute: true },
      {
        name: 'shop',
        state: 'running',
        objective: 'Step b',
        progress: { done: 1, total: 2 },
        clock: { running: true },
      },
    ]);
  });

  test('is not sent to the page again while nothing changes', () => {
    const { open, act, messages } = city();
    open();
    const count = messages.length;
    for (let turn = 0; turn < 40; turn++) act('alive');
    expect(messages).toHaveLength(count);
  });

  test('sets the waypoint to the nearest site that is open', () => {
    const { api, source, open, act, waypoints, state } = city({ startOn: {}, sites: SITES, cooldown: 600 });
    api.Complete(api.Start('shop', source, { key: 'north' }));
    open();
    act('route', 'shop');
    expect([waypoints, state.focused]).toEqual([[at(1500)], false]);
  });

  test('quits a run that may be quit', () => {
    const { go, use, open, act, journal } = city();
    go(500);
    use();
    open();
    act('quit', 'shop');
    expect(journal()?.missions).toMatchObject([{ state: 'open' }]);
  });

  test('takes nothing from a page while it is closed, and nothing that makes no sense while it is open', () => {
    const { open, act, screen, waypoints, client, state } = city();
    act('route', 'shop');
    act('alive');
    open();
    for (const body of [null, 5, 'close', {}]) screen.missions.journal.act(body);
    for (const name of ['nothing', {}, null, '__proto__']) act('route', name);
    act('quit', 'shop');
    expect([waypoints, client.steps, state.focused]).toEqual([[], [['journal', true]], true]);
  });

  type City = ReturnType<typeof city>;
  test.each<[string, (hud: City) => unknown]>([
    ['the page closes it', ({ act }) => act('close')],
    ['the player goes down', ({ setDead }) => setDead(true)],
    ['the screen is covered', ({ state }) => Object.assign(state, { pauseMenu: true })],
    ['the page is silent', ({ wait }) => wait(5000)],
    ['the page reloads', ({ reloadPage }) => reloadPage()],
    ['the character leaves', ({ receive }) => receive([Update.characterLeft])],
    ['the resource stops', ({ stop }) => stop()],
    ['a command is typed in the console', ({ taskhud }) => taskhud('sounds off')],
  ])('gives the focus back when %s', (_, end) => {
    const hud = city();
    hud.open();
    end(hud);
    hud.wait(300);
    expect([hud.state.focused, hud.journal(), hud.client.steps.at(-1)]).toEqual([false, null, ['journal', false]]);
  });

  test('and a move never have the focus at once', () => {
    const { open, taskhud, receive, wait, hud, journal, state } = city();
    open();
    taskhud('move');
    expect([hud()?.moving, journal(), state.focused]).toEqual([true, null, true]);
    receive([Update.openJournal]);
    wait(300);
    expect([hud()?.moving, journal()?.missions.length, state.focused]).toEqual([false, 1, true]);
  });

  test('does not open for a player who is down', () => {
    const { open, setDead, state, client } = city();
    setDead(true);
    open();
    expect([state.focused, client.steps]).toEqual([false, []]);
  });
});
