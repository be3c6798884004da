// One player's HUD on a fake game, fed by the engine. No other test knows the classes of js/hud.
import { Log } from '../../js/core/log';
import { createClientLists } from '../../js/hud/client-lists';
import { PhoneSlot } from '../../js/hud/phone-slot';
import type { Game } from '../../js/hud/ports';
import { afterCommand, fromStored, toStored } from '../../js/hud/preferences';
import { Screen } from '../../js/hud/screen';
import type { ListView, PageMessage } from '../../js/shared/page';
import type { PhoneJob } from '../../js/shared/phone-job';
import type { ClientSettings } from '../../js/shared/settings';
import { type Point, Update, type UpdateMessage } from '../../js/shared/wire';
import { createServer } from '../engine/happenings';
import { apiThrough, fakeClock, fakeScripts } from '../engine/harness';

const TICK_MS = 50;

const SETTINGS: ClientSettings = {
  ...{ toggleCommand: '+taskui_toggle', key: 'K', locale: 'en' },
  ...{ accent: null, scale: 1, sounds: true, mirrorStages: true },
};

interface Options {
  settings?: Partial<ClientSettings>;
  /** The player's stored preferences. */
  saved?: string;
  /** The game's timers wake after this share of the time asked for. */
  haste?: number;
  /** False leaves the client's first request unsent. */
  synced?: boolean;
}

export function createHud({ settings = {}, saved, haste = 1, synced = true }: Options = {}) {
  const server = createServer();
  const source = server.join();
  const clock = fakeClock();
  const state = { deaf: false, pauseMenu: false, saved, requests: 0, position: [0, 0, 0] as Point };
  const messages: PageMessage[] = [];
  const page = new Map<string, ListView>();
  const sounds: { sound: string; at: number }[] = [];
  const blips = new Set<{ at: number[]; name: string }>();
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
    addBlip(at, name) {
      const blip = { at, name };
      blips.add(blip);
      return () => void blips.delete(blip);
    },
    isPauseMenuOpen: () => state.pauseMenu,
    bindKey: (command, _label, key, pressed) => void bindings.push({ command, key, pressed }),
    keyOf: (command) => bindings.find((binding) => binding.command === command)?.key,
  };
  const screen = new Screen(game, fromStored(saved), () => clientLists.checkArrivals());
  const phoneSlot = new PhoneSlot(screen);
  const { scripts, ...scripted } = fakeScripts();
  const printed: string[] = [];
  const steps: unknown[][] = [];
  const clientLists = createClientLists({
    ...{ clock: game, scripts, display: screen, idPrefix: 'auto', serverId: () => source },
    log: new Log(clock, (line) => printed.push(line)),
    position: () => state.position,
    ask(request) {
      state.requests++;
      server.request(source, request);
    },
    sendStep(step) {
      steps.push(step);
      server.step(source, ...step);
    },
  });

  function receive(message: UpdateMessage) {
    if (message[0] === Update.sync) {
      screen.configure({ ...SETTINGS, ...settings });
      phoneSlot.configure(settings.mirrorStages ?? true, screen.words.currentJob);
    }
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
    ...{ server, api: server.api, source, state, messages, sounds, blips, bindings, advance, lists },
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
      for (const { pressed } of bindings) pressed();
      advance();
    },
    /** Whether `/taskhud <line>` was understood. */
    taskhud(line: string) {
      const preferences = afterCommand(screen.preferences, line.split(' '));
      if (!preferences) return false;
      state.saved = toStored(preferences);
      screen.preferences = preferences;
      screen.redraw();
      advance();
      return true;
    },
    reloadPage() {
      page.clear();
      screen.redraw();
      advance();
    },
    stop: () => screen.close(),
  };
}
