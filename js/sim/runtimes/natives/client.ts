import { bytes, joaat, text } from '../../host/text';
import type { Caller } from '../../host/world';
import { each, flag, type Natives, playerOf } from './native';

// Scripts wait in a loop for these, so "no" would leave them waiting for ever.
const ALWAYS_TRUE = `NetworkIsSessionStarted NetworkIsPlayerActive IsScreenFadedIn
  HasAnimSetLoaded HasNamedPtfxAssetLoaded HasStreamedTextureDictLoaded HasScaleformMovieLoaded`;

// What the game answers while nothing is in the way. A test changes these through `player.natives`.
const FALSE_IN_PLAY = `IsScreenFadedOut IsScreenFadingOut IsScreenFadingIn IsCutsceneActive
  IsCutscenePlaying IsPlayerSwitchInProgress GetIsLoadingScreenActive`;

/** The default keys of the controls that prompts usually name. */
const CONTROL_KEYS: Record<number, string> = { 23: 'F', 38: 'E', 46: 'E', 47: 'G', 51: 'E' };

export const CLIENT: Natives = {
  ...each(FALSE_IN_PLAY, () => false),
  GetSafeZoneSize: () => 1,
  ShouldUseMetricMeasurements: () => 1,
  ...each(ALWAYS_TRUE, () => 1),

  TriggerServerEventInternal: (caller, name, payload) => playerOf(caller).send(text(name), bytes(payload)),
  ExecuteCommand: (caller, line) => void playerOf(caller).command(text(line)),
  PlayerId: () => 128,
  GetPlayerServerId: (caller) => playerOf(caller).id,
  GetPlayerName: (caller) => playerOf(caller).name,
  PlayerPedId: (caller) => playerOf(caller).ped.handle,
  GetPlayerPed: (caller) => playerOf(caller).ped.handle,
  IsPlayerDead: (caller) => flag(playerOf(caller).ped.isDead),
  IsPauseMenuActive: (caller) => flag(playerOf(caller).paused),
  PlaySoundFrontend: (caller, _id, name) => void playerOf(caller).sounds.push(text(name)),

  SendNuiMessage: (caller, json) => {
    playerOf(caller).frame.post(caller.resource.name, text(json));
    return 1;
  },
  RegisterNuiCallback: ({ machine, resource }, name, handler) =>
    void resource.nuiCallbacks.set(text(name), machine.references.retain(text(handler))),

  SetNuiFocus: ({ resource }, keyboard, cursor) => {
    resource.focus = { keyboard: Boolean(keyboard), cursor: Boolean(cursor) };
  },
  IsNuiFocused: (caller) => flag(playerOf(caller).focus.keyboard),

  // The default reaches only a player who has no binding yet.
  RegisterKeyMapping: (caller, command, label, _device, key) => {
    const { keys } = playerOf(caller);
    keys.set(text(command), { label: text(label), key: keys.get(text(command))?.key ?? text(key).toUpperCase() });
  },
  // A mapping's control is its command's hash with the top bit set.
  GetControlInstructionalButton: (caller, _group, control) => {
    if (Number(control) in CONTROL_KEYS) return `t_${CONTROL_KEYS[Number(control)]}`;
    const bound = [...playerOf(caller).keys].find(
      ([command]) => (joaat(command) | 0x80000000) === (Number(control) | 0),
    );
    return bound?.[1].key ? `t_${bound[1].key}` : '';
  },

  AddTextComponentSubstringPlayerName: addText,
  AddTextComponentString: addText,
};

/** The game keeps four parts of a text. */
function addText(caller: Caller, part: unknown): void {
  const { textParts } = playerOf(caller);
  if (textParts.length < 4) textParts.push(text(part));
}
