// The character a, who views a list whose one objective takes five steps.
import { Update } from '../../js/shared/wire';
import { type CrewServer, crewServer } from './server';

export const heldIn = ({ framework }: CrewServer, character = 'a') =>
  Object.fromEntries(
    [...framework.held].flatMap(([key, count]) =>
      key.startsWith(`${character} `) && count ? [[key.split(' ')[1], count]] : [],
    ),
  );

/** The notices and refusals that were sent since the last look. */
export const toldIn = ({ sent }: CrewServer) =>
  sent
    .splice(0)
    .flatMap(({ message }) => (message[0] === Update.notice || message[0] === Update.refusal ? message[1] : []));

export function mine(task: object, holds: Record<string, number> = {}, fields: object = {}) {
  const server = crewServer();
  const { api, framework } = server;
  server.enter('a');
  for (const [name, count] of Object.entries(holds)) framework.held.set(`a ${name}`, count);
  server.create({ title: 'Mine', objectives: [{ id: 'x', text: 'Dig', counter: { goal: 5 }, ...task }], ...fields });
  api.Show('job', 1);
  return {
    ...server,
    dig: () => api.TakeStep('job', 'x', 1),
    count: () => api.Get('job').objectives[0].counter?.current,
    holds: () => heldIn(server),
    told: () => toldIn(server),
  };
}
