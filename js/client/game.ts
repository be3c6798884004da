// The game, as the HUD sees it.

import { markBusy } from '../../bridge/client-busy';
import { frameworkState } from '../../bridge/client-down';
import { isInVehicle, playAnimation } from '../cfx/client/animations';
import { createClientClock } from '../cfx/client/clock';
import { clientEntities } from '../cfx/client/entities';
import { bindKey, createKeyReader, keyOfInput } from '../cfx/client/keys';
import { playMinigame } from '../cfx/client/minigames';
import { focusPage, isPageFocused, sendToPage } from '../cfx/client/page';
import { createPositionReader, hasCuffedPed, hasDeadPed } from '../cfx/client/player';
import { createCoverCheck, isFading, isMetric, safeZone } from '../cfx/client/view';
import { addBlip, addMarker, playSound } from '../cfx/client/world';
import { isRunning } from '../cfx/resources';
import { wakeIn } from '../cfx/timing';
import type { Game } from '../hud/screen/ports';
import type { WorkGame } from '../hud/work/ports';

export function createGame(): Game & WorkGame {
  const now = createClientClock();
  const framework = frameworkState();
  return {
    ...{ now, wakeIn, sendToPage, focusPage, isPageFocused, isFading, safeZone, isMetric },
    ...{ playSound, addBlip, addMarker, bindKey, keyOfInput },
    ...{ isInVehicle, isRunning, playAnimation, playMinigame, markBusy },
    unixMs: () => Date.now(),
    position: createPositionReader(now),
    entities: clientEntities,
    isDead: () => hasDeadPed() || framework.isDown(),
    isCuffed: () => hasCuffedPed() || framework.isCuffed(),
    isCovered: createCoverCheck(now),
    keyOf: createKeyReader(),
  };
}
