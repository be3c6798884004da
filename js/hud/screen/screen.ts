import { forEachSurely } from '../../shared/each';
import { en, type Messages } from '../../shared/locales/en';
import type { ClientSettings } from '../../shared/settings';
import { Update, type UpdateMessage } from '../../shared/wire';
import type { Cues, Display } from '../board';
import type { HeldList } from '../list';
import { Missions, type Server } from '../missions/missions';
import type { Spot } from '../world/spots';
import { type Offer, Surroundings } from '../world/surroundings';
import { Canvas } from './canvas';
import { GamePoll, type Pace } from './game-poll';
import { GameSettings } from './game-settings';
import { Move } from './move';
import { Painter } from './painter';
import type { Game, Slot, Sound } from './ports';
import type { Preferences } from './preferences';
import { Prompt, USE_COMMAND } from './prompt';
import { LastSeconds, soundsBetween } from './sounds';

/** Right on the D-pad, with which the game itself interacts. */
const USE_BUTTON = 'LRIGHT_INDEX';

/** The kinds of message that only the screen handles. */
export type ScreenUpdate = (typeof Update)['notice' | 'refusal' | 'startPlaces' | 'offer' | 'journal' | 'openJournal'];

export interface ScreenHost extends Server {
  /** Runs at each look at the game: a poll, or a change to draw. */
  looked(spots: readonly Spot[], isPoll: boolean): void;
  /** The prompt's key was pressed. */
  use(offer: Offer): void;
}

/** All that a player sees and hears. Changes in one frame become one message to the page. */
export class Screen implements Display {
  readonly move: Move;
  readonly prompt: Prompt;
  readonly missions: Missions;
  private settings: ClientSettings | undefined;
  private preferences: Preferences = {};
  private readonly lists = new Map<string, HeldList>();
  private readonly bubbles = new Map<string, number>();
  private readonly sounds = new Set<Sound>();
  private readonly gameSettings: GameSettings;
  private readonly canvas: Canvas;
  private readonly painter: Painter;
  private readonly surroundings: Surroundings;
  private readonly lastSeconds: LastSeconds;
  private readonly poll: GamePoll;
  /** As last drawn, oldest first. */
  private shown: HeldList[] = [];
  private collapsed = false;
  private collapsedSlot: Slot | undefined;
  private hiddenByChoice = false;
  private drawing = false;

  constructor(
    private readonly game: Game,
    private readonly host: ScreenHost,
  ) {
    this.move = new Move(game, () => this.drawSoon());
    this.gameSettings = new GameSettings(game);
    this.prompt = new Prompt(game, this.gameSettings, () => this.drawSoon());
    this.missions = new Missions(game, this.gameSettings, host, () => this.drawSoon());
    this.surroundings = new Surroundings(game, this.missions);
    this.canvas = new Canvas(game, this.gameSettings, this.surroundings.leads, () => this.words);
    const { gameSettings, canvas, surroundings, missions, move, prompt } = this;
    this.painter = new Painter({ game, gameSettings, canvas, surroundings, missions, move, prompt });
    this.lastSeconds = new LastSeconds(game);
    this.poll = new GamePoll(game, () => this.refresh(true));
  }

  get words(): Messages {
    return this.settings?.words ?? en;
  }

  configure(settings: ClientSettings): void {
    const isFirst = !this.settings;
    this.settings = settings;
    if (isFirst) {
      this.bindKey(settings.toggleCommand, this.words.toggleLabel, settings.key, () => this.toggle());
      this.bindKey(USE_COMMAND, this.words.useLabel, settings.useKey, () => this.use(), USE_BUTTON);
    }
    this.drawSoon();
  }

  keepCollapsedIn(slot: Slot): void {
    this.collapsedSlot = slot;
    this.collapsed = Boolean(slot.read());
  }

  receive(message: UpdateMessage): void {
    if (message[0] === Update.notice) this.prompt.notify(message[1]);
    if (message[0] === Update.refusal) this.prompt.notify(message[1], true);
    if (message[0] === Update.openJournal) this.openJournal();
    this.missions.receive(message);
  }

  openJournal(): void {
    this.move.end();
    this.missions.journal.open();
  }

  /** Only a move and the journal take the focus, and never both at once. */
  releaseFocus(): void {
    this.move.end();
    this.missions.journal.close();
  }

  respawned(): void {
    this.surroundings.blips.showRouteAgain();
  }

  prefer(preferences: Preferences): void {
    this.preferences = preferences;
    this.drawSoon();
  }

  hide(hidden: boolean): void {
    this.hiddenByChoice = hidden;
    if (hidden) this.move.end();
    this.drawSoon();
  }

  put(list: HeldList, { bubble = 0, quietly = false }: Cues = {}): void {
    if (!quietly) for (const sound of soundsBetween(this.lists.get(list.key), list)) this.sounds.add(sound);
    if (!this.lists.has(list.key)) this.gameSettings.forget();
    this.lists.set(list.key, list);
    this.bubbles.set(list.key, (this.bubbles.get(list.key) ?? 0) + bubble);
    this.drawSoon();
  }

  remove(key: string): void {
    if (this.lists.delete(key)) this.drawSoon();
  }

  pageLoaded(): void {
    this.releaseFocus();
    this.canvas.clear();
    this.drawSoon();
  }

  /** Blips and checkpoints belong to the game, and would outlive the resource. */
  close(): void {
    try {
      this.releaseFocus();
    } finally {
      this.surroundings.clear();
    }
  }

  /** Other resources use the same keys, so a press that shows no effect has none. */
  private bindKey(command: string, label: string, defaultKey: string, pressed: () => void, button?: string): void {
    const guarded = (): unknown => this.painter.hidden || this.game.isPageFocused() || pressed();
    this.game.bindKey(command, label, defaultKey, guarded, button);
  }

  private toggle(): void {
    if (this.lists.size === 0) return;
    this.collapsed = !this.collapsed;
    this.gameSettings.forget();
    this.collapsedSlot?.write(this.collapsed ? 'yes' : '');
    this.drawSoon();
  }

  private use(): void {
    const { prompt, surroundings } = this;
    const { offer } = surroundings;
    if (prompt.activity) prompt.activity.pressed();
    else if (offer && surroundings.isStillPossible(offer)) {
      prompt.dropRefusal();
      this.host.use(offer);
    }
  }

  private drawSoon(): void {
    if (this.drawing) return;
    this.drawing = true;
    this.game.wakeIn(0, () => this.drawing && this.refresh(false));
  }

  /** An error in one part, such as a blip, does not stop the others. */
  private refresh(isPoll: boolean): void {
    const hasChanged = this.drawing;
    this.drawing = false;
    if (hasChanged) this.takeLists();
    const parts = [
      () => this.look(),
      () => this.paint(hasChanged),
      () => hasChanged && this.playSounds(),
      () => this.host.looked(this.surroundings.spots, isPoll),
    ];
    forEachSurely(parts, (part) => part());
  }

  private takeLists(): void {
    const lists = [...this.lists.values()].sort((a, b) => a.serial - b.serial);
    const isEmptied = lists.length === 0 && this.shown.length > 0;
    this.shown = lists;
    if (isEmptied) this.move.end();
  }

  private look(): void {
    // If the look fails, the next one removes what it left on the map.
    let pace: Pace | undefined = 'fast';
    try {
      this.surroundings.look(this.shown);
      const { places, journal } = this.missions;
      const isBusy = this.shown.length > 0 || this.move.isOn || this.prompt.isBusy || journal.isOpen || places.near[0];
      if (!isBusy) pace = places.any ? 'slow' : undefined;
    } finally {
      this.poll.next(pace);
    }
  }

  private paint(hasChanged: boolean): void {
    const { shown, bubbles, settings, preferences, words, collapsed, hiddenByChoice } = this;
    this.painter.paint({ shown, bubbles, settings, preferences, words, collapsed, hiddenByChoice }, hasChanged);
    bubbles.clear();
  }

  private playSounds(): void {
    const audible = !this.hiddenByChoice && (this.preferences.sounds ?? this.settings?.sounds ?? true);
    for (const sound of audible ? this.sounds : []) this.game.playSound(sound);
    this.sounds.clear();
    this.lastSeconds.schedule(audible ? this.shown : []);
  }
}
