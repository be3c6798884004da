import { en, type Messages } from '../../shared/locales/en';
import type { HudView } from '../../shared/page';
import type { ClientSettings } from '../../shared/settings';
import type { Cues, Display } from '../board';
import type { HeldList } from '../list';
import { Blips } from './blips';
import { Canvas } from './canvas';
import { Move, sampleList } from './move';
import type { Game, Sound } from './ports';
import type { Preferences } from './preferences';
import { LastSeconds, soundsBetween } from './sounds';

/** No event announces what the game shows, so it is asked, while there is a list. Timers can fire a frame early. */
const POLL_MS = 260;

/** All that a player sees and hears. Changes in one frame become one message to the page. */
export class Screen implements Display {
  readonly move: Move;
  private settings: ClientSettings | undefined;
  private preferences: Preferences = {};
  private readonly lists = new Map<string, HeldList>();
  private readonly bubbles = new Map<string, number>();
  private readonly sounds = new Set<Sound>();
  private readonly canvas: Canvas;
  private readonly blips: Blips;
  private readonly lastSeconds: LastSeconds;
  /** As last drawn, oldest first. */
  private shown: HeldList[] = [];
  private collapsed = false;
  private hiddenByChoice = false;
  private hidden = false;
  private drawing = false;
  private stopPolling: (() => void) | undefined;

  constructor(
    private readonly game: Game,
    private readonly polled: () => void,
  ) {
    this.move = new Move(game, () => this.drawSoon());
    this.canvas = new Canvas(game);
    this.blips = new Blips(game);
    this.lastSeconds = new LastSeconds(game);
  }

  get words(): Messages {
    return this.settings?.words ?? en;
  }

  configure(settings: ClientSettings): void {
    const isFirst = !this.settings;
    this.settings = settings;
    if (isFirst) this.game.bindKey(settings.toggleCommand, this.words.toggleLabel, settings.key, () => this.toggle());
    this.drawSoon();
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
    this.lists.set(list.key, list);
    this.bubbles.set(list.key, (this.bubbles.get(list.key) ?? 0) + bubble);
    this.drawSoon();
  }

  remove(key: string): void {
    if (this.lists.delete(key)) this.drawSoon();
  }

  pageLoaded(): void {
    this.move.end();
    this.canvas.clear();
    this.drawSoon();
  }

  /** Blips belong to the game, and would outlive the resource. */
  close(): void {
    this.move.end();
    this.blips.follow([]);
  }

  /** Other resources use the same key, so a press that shows no effect has none. */
  private toggle(): void {
    if (this.lists.size === 0 || this.hidden) return;
    this.collapsed = !this.collapsed;
    this.drawSoon();
  }

  private drawSoon(): void {
    if (this.drawing) return;
    this.drawing = true;
    this.game.wakeIn(0, () => this.draw());
  }

  private draw(): void {
    const lists = [...this.lists.values()].sort((a, b) => a.serial - b.serial);
    if (lists.length === 0 && this.shown.length > 0) this.move.end();
    this.shown = lists;
    this.drawing = false;
    this.keepPolling();
    this.paint();
    this.bubbles.clear();

    const audible = !this.hiddenByChoice && (this.preferences.sounds ?? this.settings?.sounds ?? true);
    for (const sound of audible ? this.sounds : []) this.game.playSound(sound);
    this.sounds.clear();
    this.lastSeconds.follow(audible ? lists : []);
    this.blips.follow(lists);
  }

  private paint(): void {
    const { move, shown } = this;
    const isCovered = this.game.isCovered();
    if (isCovered) move.end();
    // A player who has the cursor must see what it is for.
    this.hidden = isCovered || (this.hiddenByChoice && !move.isOn);
    const lists = move.isOn && shown.length === 0 ? [sampleList(this.words)] : shown;
    this.canvas.draw(this.hud(), lists, this.preferences.position, this.bubbles);
  }

  private hud(): HudView {
    const { game, settings, preferences, collapsed, hidden } = this;
    const { more, optional, paused, collapse, expand, complete, failed, drag, save, cancel } = this.words;
    return {
      collapsed,
      hidden,
      scale: preferences.scale ?? settings?.scale ?? 1,
      accent: settings?.accent ?? undefined,
      toggleKey: settings && game.keyOf(settings.toggleCommand, settings.key),
      safeZone: game.safeZone(),
      place: preferences.place,
      moving: this.move.isOn,
      locale: settings?.locale ?? 'en',
      strings: { more, optional, paused, collapse, expand, complete, failed, drag, save, cancel },
    };
  }

  private keepPolling(): void {
    if (this.shown.length > 0 || this.move.isOn) {
      this.stopPolling ??= this.game.wakeIn(POLL_MS, () => this.poll());
    } else {
      this.stopPolling?.();
      this.stopPolling = undefined;
    }
  }

  private poll(): void {
    this.stopPolling = undefined;
    this.keepPolling();
    this.polled();
    if (!this.drawing) this.paint();
  }
}
