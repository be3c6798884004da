import { onResource } from '../js/cfx/events';
import { isInstalled, isRunning, ownName } from '../js/cfx/resources';

const CC_LIB = 'cc_lib';

/** Stands aside for a real cc_lib, which has modules that taskui has not. */
export class CcLib {
  /** Fixed at start, because a client cannot take a key mapping back. */
  readonly toggleCommand: string;
  private realIsRunning: boolean;

  /** Make it while scripts load: once taskui has started, FiveM reports a stopped cc_lib as running. */
  constructor(say: (text: string) => void) {
    const installed = ownName() !== CC_LIB && isInstalled(CC_LIB);
    this.realIsRunning = installed && isRunning(CC_LIB);
    this.toggleCommand = this.realIsRunning ? '+taskui_bridge_toggle' : '+taskui_toggle';
    if (this.realIsRunning) {
      say(
        `a real cc_lib is running: it keeps exports.cc_lib and +taskui_toggle, and taskui binds ${this.toggleCommand}`,
      );
    } else if (installed) {
      say('cc_lib is installed but stopped: start it before taskui, or remove it. Until then taskui answers for it');
    }
    for (const event of ['onResourceStart', 'onResourceStop'] as const) {
      onResource(event, (resource) => {
        if (resource === CC_LIB && ownName() !== CC_LIB) this.realIsRunning = event === 'onResourceStart';
      });
    }
  }

  get isOurs(): boolean {
    return !this.realIsRunning;
  }

  /** Every name under which callers may have cached taskui's exports. */
  get exportNames(): string[] {
    return [...new Set([ownName(), 'taskui', ...(this.isOurs ? [CC_LIB] : [])])];
  }
}
