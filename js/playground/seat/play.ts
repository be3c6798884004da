// What a player does in a heist.
import { inspect } from 'node:util';
import type { Framework, Player } from '../../sim/index';
import type { PlayAction } from '../protocol';
import { commandLine, type LuaReader, parseArguments } from './typed';

export interface Stage {
  framework: Framework | undefined;
  readLua: LuaReader;
  note(text: string): void;
}

export const shown = (value: unknown): string => (value == null ? 'nil' : inspect(value, { depth: 6 }));

function trigger(player: Player, action: Extract<PlayAction, { args: string }>, stage: Stage): void {
  const { type, name, fields = [], args } = action;
  if (type === 'command') {
    if (!player.command(commandLine(name, fields, args))) throw new Error(`/${name} did not run.`);
    return;
  }
  const values = parseArguments(fields, args, stage.readLua);
  if (type === 'netEvent') player.emitNet(name, ...values);
  else
    player.ask(name, values, (...answers) => stage.note(`${name} answered ${answers.map(shown).join(', ') || 'nil'}`));
}

export function play(player: Player, action: PlayAction, stage: Stage): void {
  switch (action.type) {
    case 'respawn':
      if (stage.framework) stage.framework.respawn(player);
      else player.respawn();
      break;
    case 'toggle':
      player.press(player.keys.get('+taskui_toggle')?.key ?? 'K');
      break;
    case 'press':
      player.press(action.key.trim(), action.holdMs);
      break;
    case 'use':
      if (action.at) player.coords = action.at;
      player.interact(action.label);
      break;
    case 'fight':
      stage.note(`Peds killed within 100 m: ${player.killNearby()}`);
      break;
    case 'enterVehicle':
    case 'leaveVehicle':
      player[action.type]();
      break;
    case 'minigames':
      player.failsMinigames = !player.failsMinigames;
      break;
    default:
      trigger(player, action, stage);
  }
}
