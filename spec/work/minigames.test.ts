import { describe, expect, test } from 'vitest';
import { SIDES } from '../hud/outdoors';
import { atRock, type Mine } from './mine';

const minigame = { export: 'job:play', args: ['hard', { keys: ['w'] }], tries: 3 };

function play({ use, wait, worker }: Mine, result: unknown): void {
  use();
  worker.minigames.pop()?.answer(result);
  wait(200);
}

describe.each(SIDES)("on the %s's list", (side) => {
  test('the minigame comes first, with no prompt, and the work only after a win', () => {
    const { use, wait, worker, count, prompt, signs } = atRock(side, {
      interact: { minigame, seconds: 2, anim: 'hack' },
    });
    use();
    wait(3000);
    expect(worker.minigames).toMatchObject([{ name: 'job:play', args: minigame.args }]);
    expect([prompt(), signs(), count()]).toEqual([undefined, [], 0]);
    worker.minigames[0].answer(true);
    wait(1800);
    expect([signs().length, count()]).toEqual([3, 0]);
    wait(500);
    expect([signs(), count(), worker.minigames.length]).toEqual([[], 1, 1]);
  });

  test('with no seconds, the animation is played during the minigame, also in a vehicle', () => {
    const { use, wait, worker, count, setInVehicle, signs } = atRock(side, { interact: { minigame, anim: 'hack' } });
    setInVehicle(true);
    use();
    wait(1000);
    expect(worker.animations).toEqual(['hack']);
    worker.minigames[0].answer(true);
    wait(100);
    expect([signs(), count()]).toEqual([[], 1]);
  });

  test('anything but true is a loss, and the last try fails the objective', () => {
    const mine = atRock(side, { interact: { minigame } });
    const after = [false, true, 'true', undefined].map((result) => {
      play(mine, result);
      return `${mine.count()} ${mine.statuses()[0]}`;
    });
    expect(after).toEqual(['0 pending', '1 pending', '1 pending', '1 failed']);
    expect(mine.maker.heard).toContain('StatusChange(job,1,failed,pending,1)');
  });

  test('an objective that is opened again has all its tries, and one without tries never fails', () => {
    const mine = atRock(side, { interact: { minigame: { ...minigame, tries: 2 } } });
    for (const _ of [1, 2]) play(mine, false);
    mine.api.SetStatus('job', 1, 'pending');
    mine.wait(600);
    play(mine, false);
    mine.api.UpdateTask('job', 1, { interact: { minigame: { export: 'job:play' } } });
    for (const _ of [1, 2, 3]) play(mine, false);
    play(mine, true);
    expect([mine.count(), mine.statuses()[0]]).toEqual([1, 'pending']);
  });

  test('an error is no loss, and is shown and printed', () => {
    const mine = atRock(side, { interact: { minigame: { ...minigame, tries: 1 } } });
    mine.use();
    mine.worker.minigames.pop()?.fail(new Error('job has no export play'));
    mine.wait(200);
    expect([mine.prompt()?.text, mine.client.printed]).toEqual([
      'You cannot do this now.',
      ['[taskui] the minigame job:play failed, which is no loss: job has no export play'],
    ]);
    play(mine, true);
    expect(mine.count()).toBe(1);
  });

  test('the key is left to the minigame at first, and later gives it up', () => {
    const { use, wait, worker, prompt, count } = atRock(side, { interact: { minigame } });
    use();
    use();
    wait(10_500);
    expect([worker.minigames.length, prompt()]).toEqual([1, { text: 'Cancel', key: 'E' }]);
    use();
    use();
    const [first, second] = worker.minigames;
    first.answer(true);
    wait(200);
    expect(count()).toBe(0);
    second.answer(true);
    wait(200);
    expect(count()).toBe(1);
  });

  test('one that never answers is given up', () => {
    const { use, wait, prompt, signs } = atRock(side, { interact: { minigame, anim: 'hack' } });
    use();
    wait(301_000);
    expect([prompt()?.text, signs()]).toEqual(['Mine', []]);
  });

  test('a win after walking off counts for nothing', () => {
    const { use, go, worker, count } = atRock(side, { interact: { minigame } });
    use();
    go(60, 600);
    go(50, 600);
    worker.minigames[0].answer(true);
    go(50, 600);
    expect(count()).toBe(0);
  });

  test.each([
    ['games:play | job:second|job:third', ['job:second'], []],
    ['job:first|none', ['job:first'], []],
    ['games:play|others:play|none', [], []],
    ['games:play|others:play', [], [expect.stringContaining('games or others is not running')]],
  ])('of %s, the first that runs is played', (names, played, printed) => {
    const { use, maker, worker, count } = atRock(side, { interact: { minigame: { export: names } } });
    use();
    expect([worker.minigames.map(({ name }) => name), count(), maker.printed]).toEqual([
      played,
      1 - played.length,
      printed,
    ]);
  });

  test.each(['none', 'none|job:play', 'job:play|', 'job:play|games'])(
    'the export %s is named as a mistake',
    (names) => {
      const { api, maker } = atRock(side, { interact: true });
      api.UpdateTask('job', 1, { interact: { minigame: { export: names } } });
      expect(maker.printed).toEqual([expect.stringContaining("must be like 'ox_lib:skillCheck'")]);
    },
  );

  test('where its resource is not running, that is said once, and steps need no minigame', () => {
    const { use, maker, worker, count } = atRock(side, { interact: { minigame: { export: 'games:play' } } });
    expect(maker.printed).toEqual([]);
    use();
    use();
    expect([count(), worker.minigames, maker.printed]).toEqual([
      2,
      [],
      [expect.stringContaining('games is not running')],
    ]);
  });
});
