import { expect, onTestFinished } from 'vitest';
import type { UnseatedAction } from '../../js/playground/actions';
import type { Heist } from '../../js/playground/heist';
import type { FrameworkChoice } from '../../js/playground/protocol';
import type { Seat } from '../../js/playground/seat/seat';
import { Session } from '../../js/playground/session';
import type { Settings } from '../../js/playground/settings';
import type { InlineSource, PageMessage } from '../../js/sim/index';

/** A playground without its web server, on virtual time. `act` is the first player's. */
export async function openSession(source: InlineSource | Heist, framework: FrameworkChoice = 'none', before?: Seat[]) {
  const lines: string[] = [];
  const messages: PageMessage[] = [];
  const settings: Settings = { framework, seats: 2, magnified: false, police: 0, convars: new Map() };
  const heist: Heist =
    'steps' in source
      ? source
      : { name: 'heist', readFramework: async () => framework, steps: [], start: (sim) => sim.start('heist', source) };
  const session = await Session.open(
    heist,
    settings,
    { pageMessage: (_, message) => messages.push(message), print: (_, text) => lines.push(text) },
    before,
  );
  onTestFinished(() => session.sim.close());
  const wait = (ms: number) => {
    for (let left = ms; left > 0; left -= 50) session.tick(50);
    session.flush();
  };
  const act = (action: UnseatedAction) => {
    session.perform({ ...action, seat: 0 });
    wait(400);
  };
  wait(100);
  return {
    session,
    settings,
    lines,
    messages,
    wait,
    first: () => session.state.seats[0],
    act,
    /** Presses one of the buttons on a screen. */
    next(label: string, seat = 0) {
      const { next } = session.state.seats[seat];
      expect(next.map((one) => one.label)).toContain(label);
      const action = next.find((one) => one.label === label)?.action;
      if (action && action.type !== 'police') session.perform({ ...action, seat });
      wait(400);
    },
  };
}
