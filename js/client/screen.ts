// Connects the screen to the game, the page and the player's command.
import { bindKey, keyOf, keyOfInput } from '../cfx/client/keys';
import { focusPage, onPageCall, sendToPage } from '../cfx/client/page';
import { ownPosition } from '../cfx/client/player';
import { isCovered, isMetric, safeZone } from '../cfx/client/view';
import { addBlip, playSound } from '../cfx/client/world';
import { print } from '../cfx/console';
import { onResource } from '../cfx/events';
import { ownName } from '../cfx/resources';
import { Log } from '../core/log';
import type { Clock } from '../core/ports';
import type { Display } from '../hud/board';
import type { Game } from '../hud/screen/ports';
import { Screen } from '../hud/screen/screen';
import { PAGE_READY } from '../shared/page';
import type { ClientSettings } from '../shared/settings';
import { followChoices, suggestCommand } from './taskhud';

export interface ScreenHost {
  clock: Clock;
  /** Runs at each look at the game, while there is a list. */
  polled(): void;
  pageLoaded(): void;
}

export interface OpenScreen {
  display: Display;
  configure(settings: ClientSettings): void;
  untitledJob(): string;
}

export function openScreen({ clock, polled, pageLoaded }: ScreenHost): OpenScreen {
  const game: Game = {
    ...clock,
    unixMs: () => Date.now(),
    position: ownPosition,
    sendToPage,
    focusPage,
    playSound,
    addBlip,
    isCovered,
    safeZone,
    isMetric,
    bindKey,
    keyOf,
    keyOfInput,
  };
  const screen = new Screen(game, polled);
  onPageCall(PAGE_READY, () => {
    screen.pageLoaded();
    pageLoaded();
  });
  onResource('onResourceStop', (resource) => resource === ownName() && screen.close());
  followChoices(screen, new Log(clock, print));
  return {
    display: screen,
    configure(settings): void {
      screen.configure(settings);
      suggestCommand(screen);
    },
    untitledJob: () => screen.words.currentJob,
  };
}
