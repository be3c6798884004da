import type { Messages } from '../../shared/locales/en';
import type { ClientSettings } from '../../shared/settings';
import type { HeldList } from '../list';
import type { Missions } from '../missions/missions';
import type { Surroundings } from '../world/surroundings';
import type { Canvas } from './canvas';
import type { GameSettings } from './game-settings';
import { hudViewOf, missionStringsOf } from './hud-view';
import { type Move, sampleList } from './move';
import type { Game } from './ports';
import type { Preferences } from './preferences';
import type { Prompt } from './prompt';

export interface PainterParts {
  game: Pick<Game, 'isCovered' | 'isDead'>;
  gameSettings: GameSettings;
  canvas: Canvas;
  surroundings: Pick<Surroundings, 'offer'>;
  missions: Missions;
  move: Move;
  prompt: Prompt;
}

/** What the server, scripts and the player have put on the screen. */
export interface Content {
  shown: HeldList[];
  bubbles: ReadonlyMap<string, number>;
  settings: ClientSettings | undefined;
  preferences: Preferences;
  words: Messages;
  collapsed: boolean;
  hiddenByChoice: boolean;
}

/** Puts the page's whole picture together, and hides it while the game shows something else. */
export class Painter {
  hidden = false;
  private isCovered = false;
  /** Nothing is drawn, so the game need not be asked what it shows. */
  private isBlank = true;

  constructor(private readonly parts: PainterParts) {}

  paint(
    { shown, bubbles, settings, preferences, words, collapsed, hiddenByChoice }: Content,
    hasChanged: boolean,
  ): void {
    const { game, gameSettings, canvas, move, surroundings } = this.parts;
    const { offers, journal } = this.parts.missions;
    const { offer } = surroundings;
    const prompt = this.parts.prompt.view(offer, offers.at(offer?.start), settings?.useKey ?? '');
    const wasBlank = this.isBlank;
    this.isBlank = !prompt && !move.isOn && !journal.isOpen && shown.length === 0;
    if (this.isBlank && wasBlank && !hasChanged) return;

    const isCovered = game.isCovered();
    if (isCovered) move.end();
    else if (this.isCovered) gameSettings.forget();
    if (journal.isOpen && (isCovered || game.isDead())) journal.close();
    this.isCovered = isCovered;
    // A player who has the cursor must see what it is for.
    this.hidden = isCovered || (hiddenByChoice && !move.isOn);
    const hud = {
      ...hudViewOf(gameSettings, settings, preferences, words),
      ...{ collapsed, prompt, hidden: this.hidden, moving: move.isOn },
      missionStrings: prompt?.offer || journal.isOpen ? missionStringsOf(words) : undefined,
    };
    const lists = move.isOn && shown.length === 0 ? [sampleList(words)] : shown;
    canvas.draw(hud, lists, preferences.position, bubbles, journal.news(shown));
  }
}
