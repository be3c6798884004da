import { onTestFinished } from 'vitest';
import type { FrameworkChoice, SeatAction, Settings } from '../../js/playground/protocol';
import { Session } from '../../js/playground/session';
import type { InlineSource } from '../../js/sim/index';

type Unseated<Each> = Each extends SeatAction ? Omit<Each, 'seat'> : never;

/** A playground without its web server, on virtual time. `act` is the first player's. */
export async function openSession(source: InlineSource, framework: FrameworkChoice = 'none') {
  const lines: string[] = [];
  const settings: Settings = { framework, magnified: false, police: 0, locale: 'en' };
  const session = await Session.open(
    { name: 'heist', framework, steps: [], start: (sim) => sim.start('heist', source) },
    settings,
    { pageMessage: () => {}, print: (_, text) => lines.push(text) },
  );
  onTestFinished(() => session.sim.close());
  const wait = (ms: number) => {
    for (let left = ms; left > 0; left -= 50) session.tick(50);
    session.flush();
  };
  for (const seat of session.seats) seat.pageIsReady();
  wait(100);
  return {
    session,
    settings,
    lines,
    wait,
    first: () => session.state.seats[0],
    act(action: Unseated<SeatAction>) {
      session.seats[0].perform({ ...action, seat: 0 });
      wait(400);
    },
  };
}
