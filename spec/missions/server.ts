// The engine's harness, with a mission called `shop`.
import { createServer, type Server } from '../engine/happenings';

export const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];

export function withMissions(server: Server = createServer()) {
  const { api, clock } = server;
  return {
    ...server,
    define: (fields: object = {}, name = 'shop') =>
      api.Define(name, {
        title: `The ${name}`,
        objectives: [{ id: 'a', text: 'Step a', event: `${name}:step` }],
        ...fields,
      }),
    start: (players: number | number[], options?: object) => api.Start('shop', players, options),
    gate: (players: number | number[], options?: object) => api.CheckStart('shop', players, options).reason ?? 'open',
    takeOverMissions: (text: string) =>
      server.parts.features
        .find(({ handover }) => handover?.name === 'missions')
        ?.handover?.take(text, (name) => name === 'job'),
    /** Starts a mission and completes it. */
    play: (players: number | number[], name = 'shop', options?: object) =>
      api.Complete(api.Start(name, players, options)),
    /** Lets a long time pass in one step, and then some ticks. */
    wait(ms: number) {
      clock.stall(ms);
      clock.advance(200);
    },
    /** What a player was sent of one kind, since this was last asked. */
    told: (player: number, kind: number) =>
      server.sent.splice(0).flatMap(({ to, message }) => (to === player && message[0] === kind ? [message[1]] : [])),
    /** Whatever has not been stored is lost. The framework's database is kept. */
    crash(downMs = 0, more: Parameters<Server['after']>[1] = {}) {
      const { payments, metadata } = server.framework;
      const options = { database: { payments, metadata }, idPrefix: `at${clock.unixMs()}`, ...more };
      return withMissions(createServer(server.after(downMs, options)));
    },
  };
}

export const missionServer = (options?: Parameters<typeof createServer>[0]) => withMissions(createServer(options));
