// Connects the screen to the game, the page and the player's command.
import { bindKey, keyOf } from '../cfx/client/keys';
import { onPageCall, sendToPage } from '../cfx/client/page';
import { addBlip, isPauseMenuOpen, playSound } from '../cfx/client/world';
import { onResource } from '../cfx/events';
import { ownName } from '../cfx/resources';
import type { Clock } from '../core/ports';
import type { Display } from '../hud/board';
import { Screen } from '../hud/screen';
import { PAGE_READY } from '../shared/page';
import type { ClientSettings } from '../shared/settings';
import { answerCommand, savedPreferences, suggestCommand } from './taskhud';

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
  const game = { ...clock, unixMs: () => Date.now(), sendToPage, playSound, addBlip, isPauseMenuOpen, bindKey, keyOf };
  const screen = new Screen(game, savedPreferences(), polled);
  onPageCall(PAGE_READY, () => {
    screen.redraw();
    pageLoaded();
  });
  onResource('onResourceStop', (resource) => resource === ownName() && screen.close());
  answerCommand(screen);
  return {
    display: screen,
    configure(settings): void {
      screen.configure(settings);
      suggestCommand(screen);
    },
    untitledJob: () => screen.words.currentJob,
  };
}
