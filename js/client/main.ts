import { RESPAWN_EVENTS } from '../../bridge/client-events';
import { bindKey, keyOf } from '../cfx/client/keys';
import { onPageCall, sendToPage } from '../cfx/client/page';
import { sendToServer } from '../cfx/client/player';
import { addBlip, isPauseMenuOpen, playSound } from '../cfx/client/world';
import { onRemote, onResource } from '../cfx/events';
import { ownName } from '../cfx/resources';
import { createGameClock, wakeIn } from '../cfx/timing';
import { Feed } from '../hud/feed';
import type { Game } from '../hud/ports';
import { Screen } from '../hud/screen';
import { PAGE_READY } from '../shared/page';
import { REQUEST_EVENT, type Request, UPDATE_EVENT, Update, type UpdateMessage } from '../shared/wire';
import { followPhones } from './phones';
import { answerCommand, savedPreferences, suggestCommand } from './taskhud';

const game: Game = { now: createGameClock(), wakeIn, sendToPage, playSound, addBlip, isPauseMenuOpen, bindKey, keyOf };
const screen = new Screen(game, savedPreferences());
const feed = new Feed(game, screen);
const ask = (request: Request): void => sendToServer(REQUEST_EVENT, request);

const phones = followPhones({
  show: (job) => feed.showPhoneJob(job),
  isWanted: () => feed.mirrorsStages,
  askServer: () => ask('group'),
});

function receive(message: UpdateMessage): void {
  switch (message[0]) {
    case Update.sync:
      feed.sync(message[1], message[2]);
      suggestCommand(screen);
      phones.synced();
      break;
    case Update.show:
      feed.show(message[1], message[2]);
      break;
    case Update.remove:
      feed.remove(message[1]);
      break;
    case Update.patch: {
      const [, handle, bubble, ...changes] = message;
      if (!feed.patch(handle, bubble, changes)) ask('sync');
      break;
    }
    case Update.characterLeft:
      phones.characterLeft();
      break;
    case Update.phone:
      phones.answered(message.slice(1));
      break;
  }
}

onRemote(UPDATE_EVENT, (...message) => receive(message as UpdateMessage));
for (const event of RESPAWN_EVENTS) onRemote(event, () => ask('sync'));
onPageCall(PAGE_READY, () => {
  screen.redraw();
  ask('sync');
});
onResource('onResourceStop', (resource) => resource === ownName() && screen.close());
answerCommand(screen);
ask('sync');
