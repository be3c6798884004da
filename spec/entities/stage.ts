// The engine with one member, far from the entities that the objectives describe.
import type { Point } from '../../js/shared/distance';
import { createServer, type Server } from '../engine/happenings';

export const at = (x: number): Point => [x, 0, 0];
export const CAR = { id: 'car', text: 'Get it', entity: { vehicle: 'sultan', at: [900, 0, 0, 90] }, arriveWithin: 5 };
export const DROP = { id: 'drop', text: 'Bring it', entity: 'car', coords: at(2000), arriveWithin: 10 };
export const BOSS = { id: 'boss', kill: true, entity: { ped: 'guard', weapon: 'pistol', armour: 50, at: at(900) } };
export const GUARDS = { id: 'guards', text: 'Guards', kill: true, entity: { ped: 'guard', each: [at(900), at(905)] } };

export function view(server: Server) {
  const { api, entities, spawner } = server;
  return {
    ...server,
    made: spawner.made,
    standing: () => [...entities.all.values()].map((entity) => entity.at[0]),
    states: () => api.Get('job').objectives.map(({ id, status }) => `${id}:${status}`),
    ending: () => [api.Get('job').outcome, api.Get('job').failReason],
  };
}

export function stage(objectives: object[], fields: object = {}, options: Parameters<typeof createServer>[0] = {}) {
  const server = view(createServer(options));
  const player = server.join();
  server.positions.set(player, at(0));
  server.create({ objectives, ...fields });
  server.api.Show('job', player);
  server.advance(100);
  return {
    ...server,
    player,
    /** The member stands there, and their game runs all that was made. */
    approach(x = 850, ms = 2100) {
      server.positions.set(player, at(x));
      for (const entity of server.made) entity.owner = player;
      server.advance(ms);
    },
    deleteAll() {
      server.entities.all.clear();
      server.advance(1100);
    },
  };
}

/** The taskui that follows `old`, on the same server. */
export function restarted(old: Server, downMs = 0) {
  const pieces = [old.handOver()];
  const next = createServer(old.after(downMs, { disk: new Map(), entities: old.entities }));
  old.parts.features.forEach(({ handover }, index) => {
    const text = handover?.give();
    if (text) next.parts.features[index].handover?.take(text, () => true);
  });
  for (const _ of old.roster.all()) next.join();
  next.takeOver(pieces);
  return view(next);
}
