// The release on the simulator, with a Lua resource called `depot` that reaches it by a chosen way in.
import { expect, onTestFinished } from 'vitest';
import { createSim, type JoinOptions, type Player, type Sim, type SimOptions } from '../../js/sim';
import { version } from '../../package.json';

const forwarding = (body: string) =>
  `api = setmetatable({}, { __index = function(_, name) return function(...) ${body} end end })`;

const byEvent = (event: string) =>
  forwarding(`local args, answer = table.pack(...)
    args[args.n + 1] = function(result) answer = result end
    TriggerEvent(${event}, table.unpack(args, 1, args.n + 1))
    return answer`);

export const WAYS = {
  GetLib: 'api = exports.cc_lib:GetLib().TaskUI',
  'cc_lib exports': forwarding(`local lib = exports.cc_lib return lib['TaskUI_' .. name](lib, ...)`),
  'taskui exports': forwarding('local own = exports.taskui return own[name](own, ...)'),
  include: 'api = TaskUI',
  'cc_lib include': 'api = exports.cc_lib:GetLib().TaskUI',
  'ESX events': byEvent(`'esx_taskui:' .. name:sub(1, 1):lower() .. name:sub(2)`),
  'QBCore events': byEvent(`'qb-taskui:server:' .. name`),
};

export type Way = keyof typeof WAYS;
export const ALL_WAYS = Object.keys(WAYS) as Way[];

// `open` makes the list `run`, with the steps load, drive and unload, and notes its callbacks in `calls`.
const HELPERS = `
calls = {}
function open(fields)
  local data = { id = 'run', title = 'Delivery', objectives = {} }
  for index, id in ipairs { 'load', 'drive', 'unload' } do data.objectives[index] = { id = id, text = id } end
  for _, name in ipairs { 'onTimerEnd', 'onTaskTimerEnd', 'onComplete' } do
    data[name] = function(...) table.insert(calls, name .. ' ' .. table.concat({ ... }, ' ')) end
  end
  for name, value in pairs(fields or {}) do data[name] = value end
  return api.Create(data)
end
`;

const INCLUDES: Partial<Record<Way, string>> = { include: 'init.lua', 'cc_lib include': 'cc_lib.lua' };

export const CC_LIB_WAYS: Way[] = ['GetLib', 'cc_lib exports', 'cc_lib include'];

/** By cc_lib's names, a caller has every field only if it names the current version. */
function versionLine(way: Way, named: string | null = CC_LIB_WAYS.includes(way) ? version : null): string {
  return named === null ? '' : `taskui_version '${named}'`;
}

export const callerOf = (way: Way, named?: string | null) => ({
  serverLua: HELPERS + WAYS[way],
  manifest: `${versionLine(way, named)}\n${INCLUDES[way] ? `server_script '@taskui/lua-shims/${INCLUDES[way]}'` : ''}`,
});

export interface ServerOptions extends SimOptions {
  way?: Way;
  /** The `taskui_version` of `depot`, or null for none. */
  named?: string | null;
  /** Runs before taskui starts. */
  before?: (sim: Sim) => void;
}

/** Unless a test takes them, uncaught script errors fail it. */
export async function startServer({ way = 'taskui exports', named, before, ...options }: ServerOptions = {}) {
  const sim = await createSim({ ...options, start: false });
  onTestFinished(() => {
    const errors = [...sim.errors];
    sim.close();
    expect(errors).toEqual([]);
  });
  before?.(sim);
  sim.start(sim.folder);
  sim.start('depot', callerOf(way, named));
  sim.advance(100);

  /** Runs Lua in `depot`, and lets its changes reach the screens. */
  const run = <Result>(lua: string, ...args: unknown[]) => {
    const result = sim.lua<Result>('depot', lua, ...args);
    sim.advance(100);
    return result;
  };
  return {
    sim,
    run,
    ask: (expression: string, ...args: unknown[]) => sim.lua('depot', `return ${expression}`, ...args),
    join(options?: JoinOptions) {
      const player = sim.join(options);
      sim.advance(200);
      return player;
    },
  };
}

export const titles = (player: Player) => player.sees().map((list) => list.title);
export const statuses = (player: Player) => player.sees()[0]?.tasks.map((task) => task.status);
