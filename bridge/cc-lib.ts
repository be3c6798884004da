import { emitLocal, onResource } from '../js/cfx/events';
import { isInstalled, isRunning, ownName } from '../js/cfx/resources';

const CC_LIB = 'cc_lib';

/** Callers may hold taskui's answers for cc_lib, and drop them only on this event. */
const dropCachedExports = (): void => emitLocal('onServerResourceStop', CC_LIB);

/** Stands aside for a real cc_lib, which has modules that taskui has not. */
export class CcLib {
  /** Fixed at start, because a client cannot take a key mapping back. */
  readonly toggleCommand: string;
  private realIsRunning: boolean;
  private realHasRun = false;
  private realHasJustStopped = false;

  /** Make it while scripts load: once taskui has started, FiveM reports a stopped cc_lib as running. */
  constructor(private readonly say: (text: string) => void) {
    const installed = ownName() !== CC_LIB && isInstalled(CC_LIB);
    this.realIsRunning = installed && isRunning(CC_LIB);
    this.toggleCommand = this.realIsRunning ? '+taskui_bridge_toggle' : '+taskui_toggle';
    if (this.realIsRunning) {
      this.announce(`and +taskui_toggle, and taskui binds ${this.toggleCommand}`);
    } else if (installed) {
      say('cc_lib is installed but stopped: start it before taskui, or remove it. Until then taskui answers for it');
    }
    if (ownName() === CC_LIB) return;
    onResource('onResourceStart', (resource) => resource === CC_LIB && this.realStarts());
    onResource('onResourceStop', (resource) => resource === CC_LIB && this.realStops());
    onResource('onResourceStop', (resource) => {
      // The real one may start before taskui does again.
      if (resource === ownName() && this.isOurs && isInstalled(CC_LIB)) dropCachedExports();
    });
    onResource('onServerResourceStop', (resource) => resource === CC_LIB && this.realHasStopped());
  }

  get isOurs(): boolean {
    return !this.realIsRunning;
  }

  /** Every name under which callers may have cached taskui's exports. */
  get exportNames(): string[] {
    return [...new Set([ownName(), 'taskui', ...(this.isOurs ? [CC_LIB] : [])])];
  }

  private announce(aboutTheKey: string): void {
    if (!this.realHasRun) this.say(`a real cc_lib is running: it keeps exports.cc_lib ${aboutTheKey}`);
    this.realHasRun = true;
  }

  private realStarts(): void {
    this.realIsRunning = true;
    this.announce('but shares +taskui_toggle until taskui is restarted');
    dropCachedExports();
  }

  private realStops(): void {
    this.realIsRunning = false;
    this.realHasJustStopped = true;
  }

  /** The manifest cannot tell whether taskui provides the name: FiveM goes by the one that it read first. */
  private realHasStopped(): void {
    if (this.realHasJustStopped && this.isOurs && isRunning(CC_LIB)) {
      const steps = `"stop ${ownName()}", "ensure cc_lib" and "ensure ${ownName()}"`;
      this.say(`cc_lib has stopped, and cannot start while taskui provides its name. To start it, run ${steps}`);
    }
    this.realHasJustStopped = false;
  }
}
