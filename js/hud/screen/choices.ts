import { ANCHORS } from '../../shared/page';
import type { StepMessage } from '../../shared/wire';
import { Hiders, PLAYER } from './hiders';
import type { Slot } from './ports';
import { afterCommand, asPlace, fromStored, type Preferences, toStored } from './preferences';
import type { Screen } from './screen';

const SYNTAX =
  '/taskhud move | hide | show | position <anchor> | scale <0.5-2> | sounds on|off | reset | missions | quit [mission]';

export interface ChoicePorts {
  /** Lasts from one connection to the next. */
  saved: Slot;
  /** Lasts as long as the connection. */
  session: Slot;
  /** The same, for whether the lists are collapsed. */
  collapsed: Slot;
  isRunning(resource: string): boolean;
  send(step: StepMessage): void;
  say(text: string): void;
}

/** What the player, by `/taskhud`, and scripts, by `SetHidden`, want of the screen. */
export class Choices {
  readonly hiders: Hiders;
  private preferences: Preferences;

  constructor(
    private readonly screen: Screen,
    private readonly ports: ChoicePorts,
  ) {
    this.hiders = new Hiders(ports.session, ports.isRunning, () => screen.hide(this.hiders.any));
    this.preferences = fromStored(ports.saved.read());
    screen.hide(this.hiders.any);
    screen.prefer(this.preferences);
    screen.keepCollapsedIn(ports.collapsed);
  }

  command(args: readonly string[]): void {
    const { screen, ports } = this;
    const { move, words } = screen;
    const mission = args.slice(1).join(' ');
    const verb = args[0]?.toLowerCase();
    const wasMoving = move.isOn;
    // Chat cannot be opened during a move, but the console can, and anything typed there gives the cursor back.
    screen.releaseFocus();
    if (verb === 'move') {
      if (!wasMoving) move.start();
    } else if (verb === 'missions') screen.openJournal();
    else if (verb === 'quit') ports.send(mission ? ['quit', mission] : ['quit']);
    else if (verb === 'hide' || verb === 'show') {
      this.hiders.set(PLAYER, verb === 'hide');
      this.ports.say(verb === 'hide' ? words.hudHidden : words.hudShown);
    } else {
      const preferences = afterCommand(this.preferences, args);
      if (preferences) this.keep(preferences);
      else this.ports.say(words.hudUsage.replace('{syntax}', SYNTAX).replace('{anchors}', ANCHORS.join(', ')));
    }
  }

  /** Any page can post to this one's callbacks, so `body` may be anything, at any time. */
  moved(body: unknown): void {
    const { move } = this.screen;
    const place = move.isOn && asPlace(body);
    move.end();
    if (place) this.keep({ ...this.preferences, place });
  }

  private keep(preferences: Preferences): void {
    const { screen, ports } = this;
    this.preferences = preferences;
    ports.saved.write(toStored(preferences));
    screen.prefer(preferences);
    ports.say(Object.keys(preferences).length > 0 ? screen.words.hudSaved : screen.words.hudReset);
  }
}
