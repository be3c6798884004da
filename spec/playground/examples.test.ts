import { expect, test } from 'vitest';
import { examplesIn } from '../../js/playground/examples/index';
import type { Heist } from '../../js/playground/heist';
import type { FrameworkChoice } from '../../js/playground/protocol';
import { ROOT } from '../cli/folders';
import { openSession } from './session';

const EXAMPLES = examplesIn(ROOT);
const named = (wanted: string) => EXAMPLES.find(({ name }) => name === wanted) as Heist;

async function open(heist: Heist, seats = heist.seats, framework?: FrameworkChoice) {
  const opened = await openSession(heist, framework ?? (await heist.readFramework()));
  const { session, settings, wait, lines } = opened;
  settings.seats = seats ?? settings.seats;
  session.followSettings();
  wait(200);
  session.redraw();
  return {
    ...opened,
    playToEnd() {
      session.autoplay.takeThrough(heist.steps.length);
      wait(1000);
      expect([session.sim.errors, session.state.autoplay.done]).toEqual([[], heist.steps.length]);
    },
    payments: () => lines.filter((line) => line.includes(', money] ')),
  };
}

test.each(EXAMPLES)('the example $name starts, and takes any steps that it has, with no error', async (heist) => {
  const { session, lines, playToEnd } = await open(heist);
  playToEnd();
  expect([session.sim.state(heist.name), lines.filter((line) => line.includes('[taskui]'))]).toEqual(['started', []]);
});

test.each([
  [1, 'esx', ['[player 1, money] money +12,000']],
  [3, 'qbcore', [1, 2].map((player) => `[player ${player}, money] cash +6,000`)],
  [4, 'qbox', [1, 2, 4].map((player) => `[player ${player}, money] cash +4,000`)],
  [3, 'none', []],
] as const)('the crew heist completes for %i seats on %s, and pays only the crew', async (seats, framework, paid) => {
  const { session, playToEnd, payments } = await open(named('crew_heist'), seats, framework);
  playToEnd();
  expect([session.seats[0].player.sees()[0].outcome, payments()]).toEqual([{ kind: 'complete' }, paid]);
});

test('an empty screen does not ask for a step while the example plays, or after it', async () => {
  const { first, playToEnd, wait } = await open(named('crew_heist'));
  expect(first().whyEmpty).toBe('There is no list yet.');
  playToEnd();
  wait(30_000);
  expect(first().whyEmpty).toContain('Replay');
});

test('the crew do not drive a wreck', async () => {
  const heist = named('crew_heist');
  const { session, playToEnd } = await open(heist);
  session.autoplay.takeThrough(heist.steps.length - 2);
  session.seats[0].player.ped.vehicle?.kill();
  expect(playToEnd).toThrow('This vehicle is a wreck');
});

test('the ready missions pay for the tutorial and for a shift at the quarry', async () => {
  const { session, wait, payments } = await open(named('taskui_missions'));
  while (session.state.autoplay.done < session.state.autoplay.steps.length) wait(1000);
  expect(payments().map((line) => line.replace('[player 1, money] ', ''))).toEqual([
    ...['bank +500', 'cash +200', 'bank -400'],
    ...['bank +400', expect.stringMatching(/^cash \+2\d\d$/)],
  ]);
});

test('the legacy heist pays both of its crew', async () => {
  const { playToEnd, payments } = await open(named('harbour_heist'));
  playToEnd();
  expect(payments()).toEqual([1, 2].map((player) => `[player ${player}, money] cash +24,000`));
});

test('a step that nobody can take stops the play, and says so', async () => {
  const { session, wait } = await openSession(named('harbour_heist'));
  session.autoplay.takeThrough(1);
  session.sim.advance(481_000);
  session.autoplay.playing = true;
  expect(() => wait(2000)).toThrow('“Blind camera 1” cannot be taken');
  expect(session.state.autoplay).toMatchObject({ done: 2, playing: false, problem: expect.stringContaining('Replay') });
});
