import { type ListState, type Objective, TaskUI } from 'taskui-bridge';
import { ROUTE, type Stop } from './route';

// A courier who needs less than minTime seconds has cheated, and is not paid.
const WAGE = { cash: 600, minTime: 40 };
const REACH = 5;
const BONUS_SECONDS = 45;

// A server id changes when its player reconnects, so none is kept. taskui knows whose list is whose.
function roundOf(player: number): ListState | undefined {
  return TaskUI.GetLists(player)
    .map((id) => TaskUI.Get(id))
    .find((list) => list?.owner === GetCurrentResourceName());
}

function toObjective({ id, name, coords }: Stop): Objective {
  return { id, text: `Deliver to ~y~${name}~s~`, description: 'Type /deliver at the door', coords };
}

function isAt(player: number, { coords }: Stop): boolean {
  const [x = 0, y = 0, z = 0] = GetEntityCoords(GetPlayerPed(String(player)));
  return Math.hypot(x - coords.x, y - coords.y, z - coords.z) <= REACH;
}

function startRound(player: number): void {
  if (player === 0 || roundOf(player)) return;
  const list = TaskUI.Create({
    title: 'Parcel round',
    maxTime: 240,
    autoClose: 5,
    objectives: ROUTE.map(toObjective),
    onTimerEnd: (id) => TaskUI.Destroy(id),
  });
  if (list === undefined) return;
  TaskUI.SetReward(list, WAGE);
  TaskUI.Show(list, player);
}

// The list is the only state: its active objective is the next stop.
function deliver(player: number): void {
  const list = roundOf(player);
  const stop = ROUTE.find(({ id }) => id === list?.activeTask);
  if (!list || !stop || !isAt(player, stop)) return;
  TaskUI.AddTime(list.id, BONUS_SECONDS);
  TaskUI.SetStatus(list.id, stop.id, 'complete');
}

RegisterCommand('courier', startRound, false);
RegisterCommand('deliver', deliver, false);
