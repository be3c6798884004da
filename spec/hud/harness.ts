// One player's HUD on a fake game, fed by the engine. No other test knows the classes of js/hud.
import { Log } from '../../js/core/log';
import { createClientLists } from '../../js/hud/client-lists';
import { PhoneSlot } from '../../js/hud/phone-slot';
import { Choices } from '../../js/hud/screen/choices';
import type { Game } from '../../js/hud/screen/ports';
import { Screen } from '../../js/hud/screen/screen';
import type { BlipLook } from '../../js/shared/blip';
import { metresBetween, type Point } from '../../js/shared/distance';
import { LOCALES, type LocaleName } from '../../js/shared/locales';
import type { ListView, PageMessage } from '../../js/shared/page';
import type { PhoneJob } from '../../js/shared/phone-job';
import type { ClientSettings } from '../../js/shared/settings';
import { type Request, type StepMessage, Update, type UpdateMessage } from '../../js/shared/wire';
import { createServer } from '../engine/happenings';
import { apiThrough, fakeClock, fakeScripts } from '../engine/harness';
import { fakeEntities } from '../engine/world';
import { fakeWorker } from './worker';

const TICK_MS = 50;

const SETTINGS: ClientSettings = {
  ...{ toggleCommand: '+taskui_toggle', key: 'K', useKey: 'E', locale: 'en', words: null },
  ...{ accent: null, scale: 1, sounds: true, mirrorStages: true, debug: false },
};

interface Options {
  settings?: Partial<ClientSettings>;
  /** The player's stored preferences. */
  saved?: string;
  /** What an earlier taskui kept for this connection, and the resources that run. */
  session?: string;
  collapsed?: string;
  running?: string[];
  /** The game's timers wake after this share of the time asked for. */
  haste?: number;
  /** False leaves the client's first request unsent. */
  synced?: boolean;
}

export function createHud({
  settings = {},
  saved,
  session,
  collapsed,
  running = [],
  haste = 1,
  synced = true,
}: Options = {}) {
  const server = createServer();
  const source = server.join();
  const clock = fakeClock();
  const state = {
    ...{ deaf: false, pauseMenu: false, saved, session, requests: 0, position: [0, 0, 0] as Point },
    ...{ collapsed, dead: false, cuffed: false, fading: false, typing: false, speed: 0, blipsMade: 0 },
    ...{ focused: false, safeZone: 1, metric: true, inputs: { INPUT_CONTEXT: 'E' } as Record<string, string> },
  };
  const chat: string[] = [];
  /** When the game was asked what it shows, or where the player is. */
  const looks: number[] = [];
  const noteLook = () => looks.at(-1) === clock.now() || looks.push(clock.now());
  const messages: PageMessage[] = [];
  const page = new Map<string, ListView>();
  const sounds: { sound: string; at: number }[] = [];
  const blips = new Set<{ at: number[]; name: string; small: boolean; route: boolean }>();
  /** The rest of what is known of each blip. */
  const blipDetails = new Map<object, { entity?: number; radius?: number } & Partial<BlipLook>>();
  const markers = new Set<{ at: Point; diameter: number }>();
  const peds = new Set<{ model: string | number; at: Point; heading: number }>();
  const waypoints: Point[] = [];
  /** What this game has in its scope. */
  const entities = fakeEntities();
  entities.port.modelOf = (handle) => entities.all.get(handle)?.model ?? 0;
  entities.port.isOutOfScope = (lastSeenAt) => metresBetween(state.position, lastSeenAt) > 250;
  const bindings: { command: string; key: string; pressed: () => void }[] = [];

  const game: Game = {
    now: clock.now,
    unixMs: clock.unixMs,
    wakeIn: (ms, wake) => clock.wakeIn(ms * haste, wake),
    sendToPage(message) {
      messages.push(JSON.parse(JSON.stringify(message)));
      for (const list of messages[messages.length - 1].changed) page.set(list.key, list);
      for (const key of page.keys()) if (!message.order.includes(key)) page.delete(key);
    },
    playSound: (sound) => void sounds.push({ sound, at: clock.now() }),
    addBlip(at, entity, radius) {
      const blip = { at, name: '', small: false, route: false };
      blips.add(blip);
      state.blipsMade++;
      return {
        moveTo: (to) => void Object.assign(blip, { at: to }),
        setLook(look) {
          const isRecoloured = blipDetails.get(blip)?.colour !== look.colour;
          Object.assign(blip, { name: look.name, small: (look.scale ?? 1) < 1 });
          blipDetails.set(blip, { entity, radius, ...look });
          return isRecoloured;
        },
        setRoute: (route) => void Object.assign(blip, { route }),
        remove: () => void blips.delete(blip),
      };
    },
    addMarker(at, diameter) {
      const marker = { at, diameter };
      markers.add(marker);
      return () => void markers.delete(marker);
    },
    addPed(model, at, heading) {
      const ped = { model, at, heading };
      peds.add(ped);
      return () => void peds.delete(ped);
    },
    setWaypoint: (at) => void waypoints.push(at),
    entities: entities.port,
    isDead: () => state.dead,
    isCuffed: () => state.cuffed,
    isElsewhere: () => false,
    isFading: () => state.fading,
    isPageFocused: () => state.typing,
    focusPage: (focused) => void Object.assign(state, { focused }),
    isCovered() {
      noteLook();
      return state.pauseMenu;
    },
    safeZone: () => state.safeZone,
    isMetric: () => state.metric,
    position() {
      noteLook();
      return state.position;
    },
    keyOfInput: (code) => state.inputs[code],
    bindKey: (command, _label, key, pressed) => void bindings.push({ command, key, pressed }),
    keyOf: (command) => bindings.find((binding) => binding.command === command)?.key,
  };
  const steps: unknown[][] = [];
  function ask(request: Request) {
    state.requests++;
    server.request(source, request);
  }
  function send(step: StepMessage) {
    steps.push(step);
    server.sendStep(source, ...step);
  }
  const screen = new Screen(game, {
    looked: (spots, isPoll) => clientLists.checkArrivals(spots, isPoll),
    use: (offer) => clientLists.use(offer),
    ...{ ask, send },
  });
  const slot = (name: 'saved' | 'session' | 'collapsed') => ({
    read: () => state[name],
    write: (text: string) => void Object.assign(state, { [name]: text }),
  });
  const choices = new Choices(screen, {
    ...{ saved: slot('saved'), session: slot('session'), collapsed: slot('collapsed') },
    send,
    isRunning: (resource) => running.includes(resource),
    say: (text) => void chat.push(text),
  });
  const phoneSlot = new PhoneSlot(screen);
  const { scripts, ...scripted } = fakeScripts();
  const printed: string[] = [];
  const worker = fakeWorker(game, running);
  const clientLists = createClientLists({
    ...game,
    work: { game: worker.game, prompt: screen.prompt, words: () => screen.words },
    ...{ clock: game, scripts, display: screen, idPrefix: 'auto', serverId: () => source },
    log: new Log(clock, (line) => printed.push(line.replace(/^\^\d|\^7$/g, ''))),
    position: () => state.position,
    speed: () => state.speed,
    isDead: () => state.dead,
    entities: entities.port,
    ask,
    sendStep: send,
  });

  function receive(message: UpdateMessage) {
    if (message[0] === Update.sync) {
      screen.configure({ ...SETTINGS, words: LOCALES[settings.locale as LocaleName] ?? null, ...settings });
      phoneSlot.configure(settings.mirrorStages ?? true, screen.words.currentJob);
    }
    screen.receive(message);
    clientLists.receive(message);
  }

  /** A change is on the page by the end of its tick. */
  function advance(ms = TICK_MS) {
    for (let left = ms; left > 0; left -= TICK_MS) {
      const step = Math.min(left, TICK_MS);
      server.advance(step);
      clock.stall(step - 1);
      for (const { to, message } of server.sent.splice(0)) {
        if (to === source && !state.deaf) receive(structuredClone(message));
      }
      clock.advance(1);
    }
  }

  if (synced) {
    server.request(source);
    advance();
  }
  const lists = () => (messages.at(-1)?.order ?? []).map((key) => page.get(key) as ListView);

  return {
    ...{ server, api: server.api, source, state, messages, sounds, blips, bindings, chat, looks, advance, lists },
    ...{ game, worker: worker.state, screen, blipDetails, markers, peds, waypoints, entities, receive },
    respawn: () => screen.respawned(),
    /** What a script on this client has. */
    client: { ...scripted, ...clientLists, printed, steps, api: apiThrough(clientLists, 'job') },
    now: clock.now,
    /** How many of the game's timers are armed. */
    armed: () => clock.sleepers.size,
    list: () => lists()[0],
    hud: () => messages.at(-1)?.hud,
    heard: () => sounds.splice(0).map(({ sound }) => sound),
    /** Creates a list, by default the engine harness's `job`, and draws it. */
    open(fields: object = {}) {
      server.api.Show(server.create(fields), source);
      advance();
    },
    resync() {
      server.request(source);
      advance();
    },
    /** Runs `work` and a tick while the network loses all that is sent. */
    miss(work: () => unknown) {
      state.deaf = true;
      work();
      advance();
      state.deaf = false;
    },
    phone(job: PhoneJob | undefined) {
      phoneSlot.show(job);
      advance();
    },
    pressToggle() {
      bindings[0].pressed();
      advance();
    },
    pressUse() {
      bindings[1].pressed();
      advance();
    },
    /** Whether `/taskhud <line>` was understood. */
    taskhud(line: string) {
      chat.length = 0;
      choices.command(line.split(' '));
      advance();
      return !chat[0]?.includes('<anchor>');
    },
    setHidden(resource: string, hidden: boolean) {
      choices.hiders.set(resource, hidden);
      advance();
    },
    /** The page ends a move with this body. */
    moved(body: unknown) {
      choices.moved(body);
      advance();
    },
    reloadPage() {
      page.clear();
      screen.pageLoaded();
      advance();
    },
    stop: () => screen.close(),
  };
}
