import { text } from '../../host/text';
import type { Caller } from '../../host/world';
import { each, flag, type Native, type Natives, playerOf, point, several } from '../../runtimes/natives/native';
import type { UiOf } from '../game-ui';

const HELP_MS = 1000;

/** Notifications, prompts, progress bars, fades and markers. */
export function displayNatives(uiOf: UiOf): Natives {
  const entries = new Map<string, string>();
  const composed = (caller: Caller): string => playerOf(caller).textParts.join('');

  const notify = (caller: Caller, message: unknown): void => {
    uiOf(caller).notifications.push({ text: text(message), at: caller.world.time.now });
    caller.machine.print(`notification: ${text(message)}`);
  };
  // With no time, the text stays until a script hides it.
  const prompt = (caller: Caller, message: unknown, ms?: unknown): void => {
    const ui = uiOf(caller);
    if (typeof ms === 'number') ui.passingText = { text: text(message), until: caller.world.time.now + ms };
    else ui.textUi = message == null ? undefined : text(message);
  };
  const fade =
    (isOut: boolean): Native =>
    (caller) => {
      uiOf(caller).isFadedOut = isOut;
    };

  return {
    StandInNotify: notify,
    StandInPrompt: prompt,
    StandInProgress: (caller, label, ms) => {
      uiOf(caller).progress =
        label == null ? undefined : { label: text(label), ms: Number(ms), at: caller.world.time.now };
    },

    AddTextEntry: (_, key, value) => void entries.set(text(key), text(value)),
    ...each(
      `BeginTextCommandDisplayHelp SetTextComponentFormat BeginTextCommandDisplayText SetTextEntry
      BeginTextCommandThefeedPost SetNotificationTextEntry BeginTextCommandPrint SetTextEntry_2`,
      (caller, key) => {
        const entry = entries.get(text(key));
        playerOf(caller).textParts.splice(
          0,
          Number.POSITIVE_INFINITY,
          ...(entry && !entry.includes('~a~') ? [entry] : []),
        );
      },
    ),
    ...each(
      'EndTextCommandDisplayHelp DisplayHelpTextFromStringLabel EndTextCommandPrint DrawSubtitleTimed',
      (caller) => prompt(caller, composed(caller), HELP_MS),
    ),
    DisplayHelpTextThisFrame: (caller, key) => prompt(caller, entries.get(text(key)), 0),
    ...each('EndTextCommandDisplayText DrawText', (caller) => prompt(caller, composed(caller), 0)),
    ...each('EndTextCommandThefeedPostTicker DrawNotification', (caller) => notify(caller, composed(caller))),
    // Scripts draw their text only for a point that is on screen.
    ...each('World3dToScreen2d GetScreenCoordFromWorldCoord', () => several(1, 0.5, 0.5)),

    DoScreenFadeOut: fade(true),
    DoScreenFadeIn: fade(false),
    IsScreenFadedOut: (caller) => flag(uiOf(caller).isFadedOut),
    IsScreenFadedIn: (caller) => flag(!uiOf(caller).isFadedOut),

    // Trolleys pay out on an animation's events, each of which comes once a second here.
    HasAnimEventFired: (caller) => flag(uiOf(caller).beginsSecond),

    DrawMarker: (caller, _type, x, y, z) => void uiOf(caller).markers.push(point(x, y, z)),
  };
}
