import { LOCALES, type Messages } from '../shared/locales';
import type { HudView } from '../shared/page';
import type { ClientSettings } from '../shared/settings';
import { Blips } from './blips';
import type { Cues, Display } from './board';
import type { HeldList } from './list';
import type { Game, Sound } from './ports';
import type { Preferences } from './preferences';
import { LastSeconds, soundsBetween } from './sounds';
import { toView } from './view';

/** No event announces the pause menu, so it is looked for, while there is a list to hide. */
const PAUSE_POLL_MS = 200;

/** All that a player sees and hears. Changes in one frame become one message to the page. */
export class Screen implements Display {
  private settings: ClientSettings | undefined;
  private readonly lists = new Map<string, HeldList>();
  /** Lists that the page has yet to get, each with its bubble. */
  private readonly unsent = new Map<string, number>();
  private readonly sounds = new Set<Sound>();
  private readonly blips: Blips;
  private readonly lastSeconds: LastSeconds;
  private collapsed = false;
  private hidden = false;
  private drawing = false;
  private stopPolling: (() => void) | undefined;

  constructor(
    private readonly game: Game,
    public preferences: Preferences,
    private readonly polled: () => void,
  ) {
    this.blips = new Blips(game);
    this.lastSeconds = new LastSeconds(game);
  }

  get words(): Messages {
    return LOCALES[this.settings?.locale ?? 'en'];
  }

  configure(settings: ClientSettings): void {
    const isFirst = !this.settings;
    this.settings = settings;
    if (isFirst) this.game.bindKey(settings.toggleCommand, this.words.toggleLabel, settings.key, () => this.toggle());
    this.drawSoon();
  }

  put(list: HeldList, { bubble = 0, quietly = false }: Cues = {}): void {
    if (!quietly) for (const sound of soundsBetween(this.lists.get(list.key), list)) this.sounds.add(sound);
    this.lists.set(list.key, list);
    this.unsent.set(list.key, (this.unsent.get(list.key) ?? 0) + bubble);
    this.drawSoon();
  }

  remove(key: string): void {
    if (this.lists.delete(key)) this.drawSoon();
  }

  redraw(): void {
    for (const list of this.lists.values()) this.put(list);
    this.drawSoon();
  }

  toggle(): void {
    this.collapsed = !this.collapsed;
    this.drawSoon();
  }

  /** Blips belong to the game, and would outlive the resource. */
  close(): void {
    this.blips.follow([]);
  }

  private drawSoon(): void {
    if (this.drawing) return;
    this.drawing = true;
    this.game.wakeIn(0, () => this.draw());
  }

  private draw(): void {
    const { game, preferences } = this;
    const lists = [...this.lists.values()].sort((a, b) => a.serial - b.serial);
    const now = game.now();
    const changed = lists
      .filter(({ key }) => this.unsent.has(key))
      .map((list) => ({ ...toView(list, now, preferences.position), bubble: this.unsent.get(list.key) || undefined }));
    this.drawing = false;
    this.unsent.clear();
    this.watchPauseMenu();
    game.sendToPage({ sentAt: game.unixMs(), hud: this.hud(), order: lists.map(({ key }) => key), changed });

    const audible = preferences.sounds ?? this.settings?.sounds ?? true;
    for (const sound of audible ? this.sounds : []) game.playSound(sound);
    this.sounds.clear();
    this.lastSeconds.follow(audible ? lists : []);
    this.blips.follow(lists);
  }

  private hud(): HudView {
    const { settings, collapsed, hidden } = this;
    const { more, optional, paused, collapse, expand, complete, failed } = this.words;
    return {
      collapsed,
      hidden,
      scale: this.preferences.scale ?? settings?.scale ?? 1,
      accent: settings?.accent ?? undefined,
      toggleKey: settings && this.game.keyOf(settings.toggleCommand, settings.key),
      locale: settings?.locale ?? 'en',
      strings: { more, optional, paused, collapse, expand, complete, failed },
    };
  }

  private watchPauseMenu(): void {
    this.stopPolling?.();
    this.stopPolling = undefined;
    if (this.lists.size === 0) return;
    this.hidden = this.game.isPauseMenuOpen();
    this.stopPolling = this.game.wakeIn(PAUSE_POLL_MS, () => {
      this.polled();
      if (this.game.isPauseMenuOpen() === this.hidden) this.watchPauseMenu();
      else this.draw();
    });
  }
}
