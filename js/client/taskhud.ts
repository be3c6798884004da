// The /taskhud command.
import { readSaved, save } from '../cfx/client/player';
import { emitLocal, onCommand } from '../cfx/events';
import { afterCommand, fromStored, type Preferences, toStored } from '../hud/preferences';
import type { Screen } from '../hud/screen';
import { ANCHORS } from '../shared/page';

const KEY = 'preferences';

export function savedPreferences(): Preferences {
  return fromStored(readSaved(KEY));
}

export function suggestCommand(screen: Screen): void {
  emitLocal('chat:addSuggestion', '/taskhud', screen.words.hudHelp);
}

export function answerCommand(screen: Screen): void {
  const say = (text: string): void => emitLocal('chat:addMessage', { args: ['taskui', text] });
  onCommand('taskhud', false, (_source, args) => {
    const { hudUsage, hudSaved, hudReset } = screen.words;
    const preferences = afterCommand(screen.preferences, args);
    if (!preferences) return say(hudUsage.replace('{anchors}', ANCHORS.join(', ')));
    save(KEY, toStored(preferences));
    screen.preferences = preferences;
    screen.redraw();
    say(Object.keys(preferences).length > 0 ? hudSaved : hudReset);
  });
}
