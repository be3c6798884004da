import { RESPAWN_EVENTS } from '../../bridge/client-events';
import { ownPosition, ownServerId, ownSpeed, sendToServer } from '../cfx/client/player';
import { print } from '../cfx/console';
import { onRemote } from '../cfx/events';
import { askThrough, holdReference, releaseReference, type Shim, whenShimLoads } from '../cfx/shim';
import { Log } from '../core/log';
import type { Scripts } from '../core/ports';
import { newIdPrefix } from '../core/registry';
import { createClientLists, type ListUpdate } from '../hud/client-lists';
import { PhoneSlot } from '../hud/phone-slot';
import type { ScreenUpdate } from '../hud/screen/screen';
import {
  type Obstacles,
  REQUEST_EVENT,
  type Request,
  STEP_EVENT,
  type StepMessage,
  UPDATE_EVENT,
  Update,
  type UpdateMessage,
} from '../shared/wire';
import { cleanUpOwnLists } from './cleanup';
import { createGame } from './game';
import { setUpEntities } from './made-entities';
import { followPhones } from './phones';
import { openScreen } from './screen';
import { suggestCommand } from './taskhud';

const told = { obstacles: {} as Obstacles };
const game = createGame(() => told.obstacles);
const ask = (request: Request): void => sendToServer(REQUEST_EVENT, request);
const sendStep = (step: StepMessage): void => sendToServer(STEP_EVENT, ...step);
// Lists are drawn without the shim too: after an upgrade without `refresh`, the old manifest does not load it.
const scripts: Scripts = {
  hold: holdReference,
  release: releaseReference,
  raise: () => undefined,
  invoke: () => true,
  ask: () => undefined,
};

const screen = openScreen(game, {
  looked: (spots, isPoll) => lists.checkArrivals(spots, isPoll),
  use: (offer) => lists.use(offer),
  ask,
  send: sendStep,
});
const lists = createClientLists({
  ...game,
  clock: game,
  scripts,
  display: screen,
  log: new Log(game, print),
  idPrefix: newIdPrefix(),
  serverId: ownServerId,
  position: ownPosition,
  speed: ownSpeed,
  work: { game, prompt: screen.prompt, words: () => screen.words },
  ask,
  sendStep,
});
const characterLeft = cleanUpOwnLists(lists);

const phoneSlot = new PhoneSlot(screen);
const phones = followPhones({
  show: (job) => phoneSlot.show(job),
  isWanted: () => phoneSlot.isWanted,
  askServer: () => ask('group'),
});
const setUp = setUpEntities();

function receive(message: UpdateMessage): void {
  switch (message[0]) {
    case Update.sync:
      screen.configure(message[1]);
      suggestCommand(screen);
      phoneSlot.configure(message[1].mirrorStages, screen.words.currentJob);
      phones.synced();
      break;
    case Update.characterLeft:
      phones.characterLeft();
      characterLeft();
      break;
    case Update.entity:
      setUp(message[1]);
      break;
    case Update.obstacles:
      told.obstacles = message[1];
      break;
    case Update.phone:
      phones.answered(message.slice(1));
      break;
    default:
      // A kind that nothing handles does not compile.
      message[0] satisfies ScreenUpdate | ListUpdate;
  }
  screen.receive(message);
  lists.receive(message);
}

whenShimLoads((shim: Shim) => {
  scripts.raise = shim.raise;
  scripts.invoke = shim.invoke;
  scripts.ask = (callback, args) => askThrough(shim, callback, args);
  shim.link(lists.bind);
});
onRemote(UPDATE_EVENT, (...message) => receive(message as UpdateMessage));
for (const event of RESPAWN_EVENTS) {
  onRemote(event, () => {
    screen.respawned();
    ask('sync');
  });
}
ask('sync');
