// Connects the screen to the page and the player's command.
import { onPageCall } from '../cfx/client/page';
import { print } from '../cfx/console';
import { onResource } from '../cfx/events';
import { ownName } from '../cfx/resources';
import { Log } from '../core/log';
import type { Game } from '../hud/screen/ports';
import { Screen, type ScreenHost } from '../hud/screen/screen';
import { PAGE_READY } from '../shared/page';
import { followChoices } from './taskhud';

export function openScreen(game: Game, host: ScreenHost): Screen {
  const screen = new Screen(game, host);
  onPageCall(PAGE_READY, () => {
    screen.pageLoaded();
    host.ask('sync');
  });
  onResource('onResourceStop', (resource) => resource === ownName() && screen.close());
  followChoices(screen, new Log(game, print), host.send);
  return screen;
}
