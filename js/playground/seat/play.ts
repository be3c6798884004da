// What a player does in a heist.
import { inspect } from 'node:util';
import type { Entity, Player, Sim } from '../../sim/index';
import type { PlayAction } from '../actions';
import type { Point } from '../protocol';
import { travel } from '../travel';
import { commandLine, type LuaReader, parseArguments } from './typed';

export interface SeatContext {
  sim: Sim;
  readLua: LuaReader;
  note(text: string): void;
}

export const shown = (value: unknown): string => (value == null ? 'nil' : inspect(value, { depth: 6 }));

function trigger(player: Player, action: Extract<PlayAction, { args: string }>, context: SeatContext): void {
  const { type, name, fields = [], args } = action;
  if (type === 'command') {
    if (!player.command(commandLine(name, fields, args))) throw new Error(`/${name} did not run.`);
    return;
  }
  const values = parseArguments(fields, args, context.readLua);
  if (type === 'netEvent') player.emitNet(name, ...values);
  else
    player.ask(name, values, (...answers) =>
      context.note(`${name} answered ${answers.map(shown).join(', ') || 'nil'}`),
    );
}

function entityOf({ sim }: SeatContext, handle: number): Entity {
  const entity = sim.entities.find((one) => one.handle === handle);
  if (!entity) throw new Error(`The entity ${handle} no longer exists.`);
  return entity;
}

function use(player: Player, label: string, chosen: Point | undefined, sim: Sim): void {
  const nearest = player.offers().find((offer) => offer.label === label);
  const to = chosen ?? (nearest?.inReach ? undefined : nearest?.coords);
  if (to) travel(sim, player, to);
  player.interact(label);
}

export function play(player: Player, action: PlayAction, context: SeatContext): void {
  switch (action.type) {
    case 'kill':
    case 'revive':
    case 'leaveVehicle':
      player[action.type]();
      break;
    case 'toggle':
      player.press(player.keys.get('+taskui_toggle')?.key ?? 'K');
      break;
    case 'press':
      player.press(action.key.trim(), action.holdMs);
      break;
    case 'use':
      use(player, action.label, action.at, context.sim);
      break;
    case 'event':
      context.sim.emit(action.name, player.id);
      break;
    case 'fight':
      context.note(`Peds killed within 100 m: ${player.killNearby()}`);
      break;
    case 'hotwire':
    case 'enterVehicle': {
      const vehicle = entityOf(context, action.handle);
      if (action.type === 'hotwire') context.sim.framework?.giveKeys(player, vehicle);
      travel(context.sim, player, vehicle.coords);
      player.enterVehicle(vehicle);
      break;
    }
    case 'killEntity':
      entityOf(context, action.handle).kill();
      break;
    case 'deleteEntity':
      entityOf(context, action.handle).delete();
      break;
    case 'answer':
      if (player.dialog) player.answers.push(action.fields);
      break;
    default:
      trigger(player, action, context);
  }
}
