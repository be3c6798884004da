import type { Player, Sim } from '../sim/index';
import type { Trigger } from './protocol';

/** What a player can ask of a running resource, each with the names of its arguments. */
export function triggersOf(sim: Sim, resource: string, players: Player[]): Trigger[] {
  if (sim.state(resource) !== 'started') return [];
  const commands = new Set([...sim.commands(resource), ...players.flatMap((player) => player.commands(resource))]);
  const suggested = (name: string): string[] | undefined =>
    players.map(({ suggestions }) => suggestions.get(name)).find((names) => names?.length);
  return [
    ...Array.from(commands, (name): Trigger => ({ type: 'command', name, parameters: suggested(name) ?? ['...'] })),
    ...sim.callbacks(resource).map((callback): Trigger => ({ type: 'callback', ...callback })),
    ...sim
      .netEvents(resource)
      .map((name): Trigger => ({ type: 'netEvent', name, parameters: sim.parameters(resource, name) })),
  ];
}
