import type { Player, Sim } from '../../sim/index';
import { type PlayThrough, type Step, WITH_INCLUDE } from '../heist';
import type { Point } from '../protocol';
import { goTo, travelTo } from './waiting';

const NAME = 'harbour_heist';
const DRIVE_STAGE = 5;

/** Gives the police job something to show. */
const DISPATCH = `
local list = TaskUI.Create({
  title = 'Dispatch', position = 'left', accent = '#5aa9ff',
  objectives = { { id = 'patrol', text = 'Check on the harbour', description = 'Only the police see this list.' } },
})
TaskUI.ShowToGroup(list, { job = 'police' })`;

const IS_IN_CREW = `
if GetResourceState('taskui') ~= 'started' then return false end
for _, id in ipairs(exports.taskui:GetLists(...)) do
  local list = exports.taskui:Get(id)
  if list.owner == GetCurrentResourceName() and list.timeLeft > 0 then return true end
end`;

function placeOf(sim: Sim, name: string): Point {
  return sim.lua(NAME, `local at = Config.${name} return { x = at.x, y = at.y, z = at.z }`);
}

const meet: Step = {
  label: 'Start with /harbour, which each of the crew types',
  *take(sim: Sim, players: Player[]): Generator<void, void> {
    const { x, y, z } = placeOf(sim, 'meetingPoint');
    for (const [index, player] of players.entries()) player.coords = { x, y: y - 4 * index, z };
    yield;
    for (const player of players) player.command('harbour');
  },
};

/** The crew take turns. They do only what players can: go to a spot, and press the heist's key. */
function use(label: string, stage: number, spot: number): Step {
  return {
    label,
    *take(sim: Sim, players: Player[]): Generator<void, void> {
      const crew = players.filter(({ id }) => sim.lua(NAME, IS_IN_CREW, id));
      const player = crew[(stage + spot) % crew.length];
      if (!player) throw new Error('No player is in the heist, or its time is up.');
      const to = placeOf(sim, `stages[${stage}].spots[${spot}]`);
      // A crew that is too fast is not paid, so the drive takes its time.
      yield* stage === DRIVE_STAGE ? travelTo(sim, player, to) : goTo(player, to);
      player.press('E');
    },
  };
}

export const HARBOUR_HEIST: PlayThrough = {
  steps: [
    meet,
    use('Cut the fence', 1, 1),
    ...[1, 2, 3].map((camera) => use(`Blind camera ${camera}`, 2, camera)),
    use('Force the container', 3, 1),
    ...[1, 2, 3, 4].map((crate) => use(`Load crate ${crate}`, 4, crate)),
    use('Reach the lock-up', DRIVE_STAGE, 1),
  ],
  setUp: (sim) => sim.start('dispatch', { manifest: WITH_INCLUDE, serverLua: DISPATCH }),
};
