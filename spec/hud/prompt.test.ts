import { describe, expect, test } from 'vitest';
import { Update } from '../../js/shared/wire';
import { at, outdoors, SIDES } from './outdoors';

const bin = { text: 'Search the bin', coords: at(50), interact: true };

describe.each(SIDES)("on the %s's list", (side) => {
  test('the prompt shows within 2 m, or within, and only there does the key take a step', () => {
    const { show, go, use, prompt, statuses, client } = outdoors(side);
    show([bin, { ...bin, within: 10 }]);
    go(47.9, 300);
    use();
    expect([prompt(), statuses()[0], client.steps]).toEqual([undefined, 'pending', []]);
    go(48, 300);
    expect(prompt()).toEqual({ text: 'Search the bin', key: 'E' });
    use();
    go(40, 300);
    use();
    expect([prompt(), statuses()]).toEqual([undefined, ['complete', 'complete']]);
  });

  test('it is for the nearest thing only', () => {
    const { show, go, use, prompt, statuses } = outdoors(side);
    show([bin, { ...bin, text: 'Open the box', coords: at(51), optional: true }]);
    go(50.6, 300);
    expect(prompt()?.text).toBe('Open the box');
    use();
    expect([prompt()?.text, statuses()]).toEqual(['Search the bin', ['pending', 'complete']]);
  });

  test.each([
    [{ goal: 3 }, [1, 2, 3]],
    [{ current: 2, goal: 0 }, [1, 0]],
    [{ current: 5 }, [5]],
  ])('steps move the counter %o through %j, and then it is complete', (counter, counts) => {
    const { show, api, source, statuses } = outdoors(side);
    show([{ counter }]);
    for (const count of counts) {
      expect([statuses(), api.TakeStep('job', 1, source)]).toEqual([['pending'], true]);
      expect(api.Get('job').objectives[0].counter?.current).toBe(count);
    }
    expect([statuses(), api.TakeStep('job', 1, source)]).toEqual([['complete'], false]);
  });

  test('TakeStep counts only in play, within, and from a viewer who is up', () => {
    const { show, go, api, source, setDead } = outdoors(side);
    const take = (id = 1) => api.TakeStep('job', id, source);
    show([{ coords: at(50), within: 3 }, {}]);
    go(46.9, 50);
    expect([take(), take(2)]).toEqual([false, false]);
    go(47, 50);
    setDead(true);
    expect(take()).toBe(false);
    setDead(false);
    api.Hide('job', source);
    expect(take()).toBe(false);
    api.Show('job', source);
    expect([take(), take(2)]).toEqual([true, true]);
  });

  test('a dead player gets a prompt only with whileDown', () => {
    const { show, go, use, prompt, setDead, statuses } = outdoors(side);
    show([bin, { ...bin, text: 'Call for help', coords: at(51), optional: true, whileDown: true }]);
    setDead(true);
    go(50, 300);
    expect(prompt()?.text).toBe('Call for help');
    use();
    expect([prompt(), statuses()]).toEqual([undefined, ['pending', 'complete']]);
  });
});

test("the prompt has the server's default key, and then the one that the player has bound", () => {
  const { show, go, wait, prompt, bindings } = outdoors('server', { settings: { useKey: 'G' } });
  show([bin]);
  go(50, 300);
  expect([bindings[1].command, prompt()?.key]).toEqual(['+taskui_use', 'G']);
  bindings[1].key = 'H';
  wait(1300);
  expect(prompt()?.key).toBe('H');
});

test.each(['typing', 'pauseMenu', 'hidden'] as const)('neither key does anything while %s', (why) => {
  const { show, go, use, state, statuses, setHidden, pressToggle, hud } = outdoors();
  show([bin]);
  if (why === 'hidden') setHidden('phone', true);
  else state[why] = true;
  go(50, 300);
  use();
  pressToggle();
  expect([statuses(), hud()?.collapsed, hud()?.hidden]).toEqual([['pending'], false, why !== 'typing']);
});

test.each(['typing', 'cuffed', 'dead'] as const)('the prompt hides while its key would do nothing: %s', (why) => {
  const { show, go, wait, use, state, prompt, client } = outdoors();
  show([bin]);
  go(50, 300);
  state[why] = true;
  use();
  wait(600);
  expect([prompt(), client.steps]).toEqual([undefined, []]);
  state[why] = false;
  wait(600);
  expect(prompt()?.text).toBe('Search the bin');
});

test('handcuffs take the prompt of a step that may be taken while down', () => {
  const { show, go, state, prompt } = outdoors();
  show([{ ...bin, whileDown: true }]);
  state.cuffed = true;
  go(50, 600);
  expect(prompt()).toBeUndefined();
});

describe('what the server says', () => {
  function atBin() {
    const hud = outdoors();
    hud.show([{ ...bin, counter: { goal: 5 } }]);
    hud.go(50, 300);
    return hud;
  }

  test('a refusal takes the place of the step for a few seconds, and a notice does not', () => {
    const { receive, wait, prompt } = atBin();
    receive([Update.notice, 'You left Taxi.']);
    wait(100);
    expect(prompt()?.text).toBe('Search the bin');
    receive([Update.refusal, 'You need: Pickaxe']);
    wait(3900);
    expect(prompt()).toEqual({ text: 'You need: Pickaxe', isRefusal: true });
    wait(200);
    expect(prompt()?.text).toBe('Search the bin');
  });

  test('the key works under a refusal, and ends it', () => {
    const { receive, use, prompt, api } = atBin();
    receive([Update.refusal, 'You need: Pickaxe']);
    use();
    expect([prompt()?.text, api.Get('job').objectives[0].counter?.current]).toEqual(['Search the bin', 1]);
  });
});

test('an entity in another routing bucket has no prompt', () => {
  const { show, wait, spawn, prompt } = outdoors();
  const crate = spawn(1, { bucket: 3 });
  show([{ entity: crate.handle, interact: true }]);
  expect(prompt()).toBeUndefined();
  crate.bucket = 0;
  wait(300);
  expect(prompt()?.text).toBe('Do it');
});
