import type { PlaceOffer } from '../../shared/offers';
import type { PromptView } from '../../shared/page';
import type { Offer } from '../world/surroundings';
import type { Game } from './ports';
import { inputsIn, keysOf } from './readings';

export const USE_COMMAND = '+taskui_use';
const NOTICE_MS = 4000;

/** Something that has the prompt and its key to itself for a while, such as timed work. */
export interface Activity {
  /** Absent while it shows no prompt. */
  view?: Pick<PromptView, 'text' | 'progress'>;
  pressed(): void;
}

/** The line low on the screen: what the key would do here, or for a few seconds a notice from the server. */
export class Prompt {
  activity: Activity | undefined;
  private notice: { text: string; isRefusal?: true; cancel(): void } | undefined;

  constructor(
    private readonly game: Pick<Game, 'wakeIn'>,
    private readonly keys: Pick<Game, 'keyOf' | 'keyOfInput'>,
    private readonly changed: () => void,
  ) {}

  /** Whether it shows something wherever the player is. */
  get isBusy(): boolean {
    return Boolean(this.notice ?? this.activity);
  }

  /** A refusal is shown even where a step is offered, since it is about that step. */
  notify(text: string | undefined, isRefusal?: true): void {
    this.notice?.cancel();
    this.notice = text ? { text, isRefusal, cancel: this.game.wakeIn(NOTICE_MS, () => this.notify('')) } : undefined;
    this.changed();
  }

  /** Gives the prompt to an activity, or with none takes it back. Call it again when the activity's view changes. */
  hold(activity: Activity | undefined): void {
    this.activity = activity;
    if (activity) this.notify('');
    else this.changed();
  }

  /** The player tries again, and the old answer may no longer be true. */
  dropRefusal(): void {
    if (this.notice?.isRefusal) this.notify('');
  }

  /** `told` is what the server has said of the start place that is offered. */
  view(offer: Offer | undefined, told: PlaceOffer | undefined, defaultKey: string): PromptView | undefined {
    const { keys, notice, activity } = this;
    const isNotice = !activity && notice && (notice.isRefusal || !offer?.spot);
    const offered = offer && { text: told?.text ?? offer.text, isRefusal: told?.state === 'closed' || undefined };
    const line = activity ? activity.view : isNotice ? { text: notice.text, isRefusal: notice.isRefusal } : offered;
    if (!line) return undefined;
    const card = activity ? undefined : told?.offer;
    const hasKey = activity || !(isNotice || told?.state);
    return {
      ...line,
      offer: card,
      key: hasKey ? (keys.keyOf(USE_COMMAND, defaultKey) ?? '') : undefined,
      keys: keysOf(inputsIn([line.text, card?.title, card?.description]), keys),
    };
  }
}
