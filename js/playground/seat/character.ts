import type { Framework, Job, Player } from '../../sim/index';
import type { CharacterAction } from '../actions';
import type { CharacterState } from '../protocol';

const NO_JOB: Job = { name: 'unemployed', grade: 0, onDuty: true };

function setJob(framework: Framework, player: Player, wanted: Job): void {
  if (wanted.name === NO_JOB.name) framework.removeJob(player);
  else framework.setJob(player, wanted.name, wanted);
}

/** One seat's character. The framework knows its job and money; this knows what the page has given it. */
export class Character {
  readonly #gifts: CharacterAction[] = [];
  readonly #last: Partial<Record<'money' | 'items', Record<string, number>>> = {};
  #hasFullPockets = false;

  constructor(
    private readonly framework: Framework | undefined,
    private readonly number: number,
  ) {}

  logIn(player: Player): void {
    this.framework?.login(player, `character${this.number}`, { name: `Player ${this.number}` });
  }

  stateOf(player: Player): CharacterState {
    const { framework } = this;
    const { name, grade, onDuty } = framework?.job(player) ?? NO_JOB;
    return {
      loggedIn: framework?.isLoggedIn(player) ?? true,
      job: name,
      grade,
      onDuty,
      money: framework?.money(player) ?? {},
      items: framework?.items(player) ?? {},
      dirtyMoney: framework?.isLoggedIn(player) ? framework.dirtyMoney(player) : 0,
      hasFullPockets: this.#hasFullPockets,
    };
  }

  /** How each account or item has changed since the last take: `bank +500`. */
  takeChanges(player: Player, kind: 'money' | 'items'): string[] {
    if (!this.framework?.isLoggedIn(player)) return [];
    const now = this.framework[kind](player);
    const before = this.#last[kind] ?? now;
    this.#last[kind] = now;
    // Lua's order of keys differs from one start to the next.
    const names = Object.keys({ ...before, ...now }).sort();
    return names.flatMap((name) => {
      const change = (now[name] ?? 0) - (before[name] ?? 0);
      return change ? `${name} ${change.toLocaleString('en', { signDisplay: 'always' })}` : [];
    });
  }

  /** After a new start, restores the job and what the page gave. Money only on the same framework, since accounts differ. */
  resume(player: Player, before: Character, earlier: Player): void {
    if (!this.framework) return;
    const job = before.framework?.job(earlier);
    if (job && job.name !== NO_JOB.name) setJob(this.framework, player, job);
    const isSameFramework = before.framework?.name === this.framework.name;
    for (const gift of before.#gifts) if (isSameFramework || gift.type !== 'money') this.perform(player, gift);
  }

  perform(player: Player, action: CharacterAction): void {
    const { framework } = this;
    if (!framework) throw new Error('Characters, jobs, money and items need a framework. Choose one first.');
    if (action.type === 'login' && !framework.isLoggedIn(player)) this.logIn(player);
    const job = framework.job(player);
    if (!job) throw new Error('This player has no character. Log in first.');
    switch (action.type) {
      case 'logout':
        framework.logout(player);
        break;
      case 'job':
        setJob(framework, player, { name: action.job.trim() || job.name, grade: action.grade ?? 0, onDuty: true });
        break;
      case 'duty':
        framework.setDuty(player, !job.onDuty);
        break;
      case 'money':
        framework.setMoney(player, action.account, action.amount);
        this.#gifts.push(action);
        break;
      case 'item':
        framework.giveItem(player, action.name.trim(), action.count);
        this.#gifts.push(action);
        break;
      case 'takeItem':
        framework.takeItem(player, action.name, action.count);
        this.#gifts.push(action);
        break;
      case 'pockets':
        this.#hasFullPockets = !this.#hasFullPockets;
        framework.setRoom(player, this.#hasFullPockets ? 0 : undefined);
        break;
    }
  }
}
