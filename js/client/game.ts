// The game, as the HUD sees it.

import { markBusy } from '../../bridge/client-busy';
import { frameworkState } from '../../bridge/client-down';
import { isInVehicle, playAnimation } from '../cfx/client/animations';
import { createClientClock } from '../cfx/client/clock';
import { clientEntities } from '../cfx/client/entities';
import { bindKey, createKeyReader, keyOfInput } from '../cfx/client/keys';
import { playMinigame } from '../cfx/client/minigames';
import { focusPage, isPageFocused, sendToPage } from '../cfx/client/page';
import { addPed } from '../cfx/client/peds';
import { createPositionReader, hasCuffedPed, hasDeadPed } from '../cfx/client/player';
import { createCoverCheck, isFading, isMetric, safeZone } from '../cfx/client/view';
import { addBlip, addMarker, playSound, setWaypoint } from '../cfx/client/world';
import { print } from '../cfx/console';
import { isRunning } from '../cfx/resources';
import { wakeIn } from '../cfx/timing';
import { Log } from '../core/log';
import type { Game } from '../hud/screen/ports';
import type { WorkGame } from '../hud/work/ports';
import { quoted } from '../shared/console-text';
import type { Obstacles } from '../shared/wire';

/** `obstacles` gives what the server last said. */
export function createGame(obstacles: () => Obstacles): Game & WorkGame {
  const now = createClientClock();
  const framework = frameworkState();
  const log = new Log({ now }, print);
  const warnOfPed = (model: string | number): void =>
    log.warnOnce(
      `ped ${model}`,
      `startOn.ped ${quoted(model)} did not load: it must be a ped model that this game has`,
    );
  return {
    ...{ now, wakeIn, sendToPage, focusPage, isPageFocused, isFading, safeZone, isMetric },
    ...{ isInVehicle, isRunning, playAnimation, playMinigame, markBusy },
    ...{ playSound, addBlip, addMarker, setWaypoint, bindKey, keyOfInput },
    unixMs: () => Date.now(),
    position: createPositionReader(now),
    entities: clientEntities,
    addPed: (model, at, heading) => addPed(model, at, heading, () => warnOfPed(model)),
    isDead: () => obstacles().isDown || hasDeadPed() || framework.isDown(),
    isCuffed: () => obstacles().isCuffed || hasCuffedPed() || framework.isCuffed(),
    isElsewhere: (serial) => Boolean(obstacles().elsewhere?.includes(serial)),
    isCovered: createCoverCheck(now),
    keyOf: createKeyReader(),
  };
}
