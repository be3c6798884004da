import { RESPAWN_EVENTS } from '../../bridge/client-events';
import { PhoneFollower } from '../../bridge/phones/follow';
import { bindKey, keyOf } from '../cfx/client/keys';
import { onPageCall, sendToPage } from '../cfx/client/page';
import { ownServerId, sendToServer } from '../cfx/client/player';
import { addBlip, isPauseMenuOpen, playSound } from '../cfx/client/world';
import { print } from '../cfx/console';
import { onRemote, onResource } from '../cfx/events';
import { ownName } from '../cfx/resources';
import { createGameClock, wakeIn } from '../cfx/timing';
import { Feed } from '../hud/feed';
import type { Game } from '../hud/ports';
import { Screen } from '../hud/screen';
import { PAGE_READY } from '../shared/page';
import { REQUEST_EVENT, type Request, UPDATE_EVENT, Update, type UpdateMessage } from '../shared/wire';
import { answerCommand, savedPreferences, suggestCommand } from './taskhud';

const game: Game = { now: createGameClock(), wakeIn, sendToPage, playSound, addBlip, isPauseMenuOpen, bindKey, keyOf };
const screen = new Screen(game, savedPreferences());
const feed = new Feed(game, screen);
const ask = (request: Request): void => sendToServer(REQUEST_EVENT, request);

const phones = new PhoneFollower({
  show: (job) => feed.showPhoneJob(job),
  askServer: () => feed.mirrorsStages && ask('group'),
  serverId: ownServerId,
  complain: (text) => feed.mirrorsStages && print(`[taskui] ${text}`),
});

function receive(message: UpdateMessage): void {
  switch (message[0]) {
    case Update.sync:
      feed.sync(message[1], message[2]);
      suggestCommand(screen);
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
      phones.end();
      break;
    case Update.groupLeft:
      phones.groupLeft();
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
