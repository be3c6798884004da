import type { PhoneJob } from '../shared/phone-job';
import type { ClientSettings } from '../shared/settings';
import type { WireChange, WireList } from '../shared/wire';
import { fromPhone, PHONE_KEY } from './list';
import { Mirror } from './mirror';
import type { Game } from './ports';
import type { Screen } from './screen';

/** Puts the server's lists and a phone's job on the screen. */
export class Feed {
  private readonly mirror = new Mirror();
  private phoneJob: PhoneJob | undefined;

  constructor(
    private readonly game: Game,
    private readonly screen: Screen,
  ) {}

  sync(settings: ClientSettings, lists: WireList[]): void {
    const { game, screen, mirror } = this;
    const isFirst = !screen.settings;
    screen.settings = settings;
    if (isFirst) game.bindKey(settings.toggleCommand, screen.words.toggleLabel, settings.key, () => screen.toggle());
    mirror.clear();
    for (const list of lists) screen.put(mirror.show(list, game.now()), { quietly: true });
    this.showPhoneJob(this.phoneJob);
  }

  show(list: WireList, bubble: number): void {
    this.screen.put(this.mirror.show(list, this.game.now()), { bubble });
    this.dropWhatHasGone();
  }

  remove(handle: number): void {
    this.mirror.remove(handle);
    this.dropWhatHasGone();
  }

  /** False when an earlier message was missed, and everything must be asked for anew. */
  patch(handle: number, bubble: number, changes: WireChange[]): boolean {
    const list = this.mirror.patch(handle, changes, this.game.now());
    if (list) this.screen.put(list, { bubble });
    return list !== undefined;
  }

  showPhoneJob(job: PhoneJob | undefined): void {
    this.phoneJob = job;
    if (job && this.mirrorsStages) this.screen.put(fromPhone(job, this.screen.words.currentJob));
    this.dropWhatHasGone();
  }

  /** False until the server has said so. */
  get mirrorsStages(): boolean {
    return this.screen.settings?.mirrorStages ?? false;
  }

  private dropWhatHasGone(): void {
    const { keys } = this.mirror;
    this.screen.retain((key) =>
      key === PHONE_KEY ? this.phoneJob !== undefined && this.mirrorsStages : keys.has(key),
    );
  }
}
