// What the playground itself asks taskui.
import type { Player, Sim } from '../sim/index';
import { OBSERVER } from './heist';
import type { MissionState, Point } from './protocol';

const MOST_MISSIONS = 100;

/** A line of `taskui missions`: the name, its owner in brackets, the title, and its runs and cooldowns. */
const MISSION = /^\[taskui\] (.+?) \([^"]+?\) "(.*)": (\d+ runs?.*)$/;

const GATES = `local name, players = ...
  local gates = {}
  for index, player in ipairs(players) do
    local gate = player and TaskUI.CheckStart(name, player)
    gates[index] = gate and not gate.ok and { reason = gate.reason, text = gate.text } or false
  end
  return gates`;

const OPEN_OBJECTIVES = `local list, open = TaskUI.Exists(...) and TaskUI.Get(...), {}
  local function names(given) return type(given) == 'table' and given or { given } end
  local function add(objectives)
    for _, task in ipairs(objectives or {}) do
      if task.status ~= 'complete' and task.status ~= 'failed' then
        local hasEntity = type(task.entity) == 'number' and DoesEntityExist(task.entity)
        local at = task.coords or hasEntity and GetEntityCoords(task.entity)
        open[#open + 1] = { id = task.id, radius = task.radius, at = at and { x = at.x, y = at.y, z = at.z } or nil,
          events = names(task.event), netEvents = names(task.netEvent) }
        add(task.objectives)
      end
    end
  end
  add(list and list.objectives)
  return list and open`;

export interface OpenObjective {
  id: string | number;
  at?: Point;
  radius?: number;
  events: string[];
  netEvents: string[];
}

/** Nobody typed the question, so what it prints is taken off the console. */
function quietly<Answer>(sim: Sim, ask: () => Answer): { answer?: Answer; lines: string[] } {
  if (sim.state('taskui') !== 'started' || sim.state(OBSERVER) !== 'started') return { lines: [] };
  const before = sim.console.length;
  return { answer: ask(), lines: sim.console.splice(before) };
}

/** Those that a player sees as in play, with what only the list's maker knows of them. */
export function openObjectivesOf(sim: Sim, player: Player): OpenObjective[] {
  return player.sees().flatMap(({ id, tasks, outcome }) => {
    if (outcome) return [];
    const ask = (): OpenObjective[] | false => {
      const printed = player.console.length;
      const open = sim.lua(OBSERVER, OPEN_OBJECTIVES, id) || player.lua(OBSERVER, OPEN_OBJECTIVES, id);
      player.console.length = printed;
      return open as OpenObjective[] | false;
    };
    const inPlay = tasks.filter(({ status, optional, nested }) => status === 'active' || optional || nested);
    return (quietly(sim, ask).answer || []).filter((open) => inPlay.some((task) => task.id === String(open.id)));
  });
}

export function countLists(sim: Sim): number {
  return quietly(sim, () => sim.lua<number>(OBSERVER, 'return #TaskUI.GetLists()')).answer ?? 0;
}

export function missionsOf(sim: Sim, players: Player[]): MissionState[] {
  const ids = players.map(({ id, connected }) => connected && id);
  const { lines } = quietly(sim, () => sim.command('taskui missions'));
  return lines.slice(0, MOST_MISSIONS).flatMap((line) => {
    const [, name, title = '', runs = ''] = MISSION.exec(line) ?? [];
    if (name === undefined) return [];
    const gates = quietly(sim, () => sim.lua<MissionState['gates']>(OBSERVER, GATES, name, ids)).answer ?? [];
    return { name, title, runs, gates };
  });
}
