import { join } from 'node:path';
import type { Player, Sim } from '../sim/index';
import { type Heist, type Step, WITH_INCLUDE } from './heist';

const NAME = 'harbour_heist';

/** Gives the police job something to show. */
const DISPATCH = `
local list = TaskUI.Create({
  title = 'Dispatch', position = 'left', accent = '#5aa9ff',
  objectives = { { id = 'patrol', text = 'Check on the harbour', description = 'Only the police see this list.' } },
})
TaskUI.ShowToGroup(list, { job = 'police' })`;

const IS_IN_CREW = `
if GetResourceState('taskui') ~= 'started' then return false end
for _, list in ipairs(exports.taskui:GetLists(...)) do
  if exports.taskui:Get(list).owner == GetCurrentResourceName() then return true end
end`;

function walkTo(sim: Sim, player: Player, place: string): void {
  player.coords = sim.lua(NAME, `local at = Config.${place} return { x = at.x, y = at.y, z = at.z }`);
}

const meet: Step = {
  label: 'Start with /harbour',
  afterMs: 600,
  take(sim: Sim): boolean {
    if (sim.state(NAME) !== 'started') return false;
    for (const player of sim.players) walkTo(sim, player, 'meetingPoint');
    return sim.players[0]?.command('harbour') ?? false;
  },
};

/** The crew take turns. They do only what players can: walk to a spot, and press the heist's key. */
function use(label: string, stage: number, spot: number, afterMs: number): Step {
  const take = (sim: Sim): boolean => {
    const crew = sim.state(NAME) === 'started' ? sim.players.filter(({ id }) => sim.lua(NAME, IS_IN_CREW, id)) : [];
    const player = crew[(stage + spot) % crew.length];
    if (!player) return false;
    walkTo(sim, player, `stages[${stage}].spots[${spot}]`);
    player.press('E');
    return true;
  };
  return { label, afterMs, take };
}

export function exampleHeist(root: string): Heist {
  return {
    name: NAME,
    framework: 'none',
    steps: [
      meet,
      use('Cut the fence', 1, 1, 3000),
      ...[1, 2, 3].map((camera) => use(`Blind camera ${camera}`, 2, camera, 2000)),
      use('Force the container', 3, 1, 5000),
      ...[1, 2, 3, 4].map((crate) => use(`Load crate ${crate}`, 4, crate, 1500)),
      use('Reach the lock-up', 5, 1, 3000),
    ],
    start(sim: Sim): void {
      sim.start(NAME, join(root, 'examples', NAME));
      sim.start('dispatch', { manifest: WITH_INCLUDE, serverLua: DISPATCH });
    },
  };
}
