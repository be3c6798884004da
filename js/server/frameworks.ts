// Connects the framework, whichever it is and whenever it starts, to the engine.
import { FrameworkWatcher } from '../../bridge/frameworks/watcher';
import type { Log } from '../core/log';
import type { Engine } from '../engine/engine';
import type { CharacterServices } from '../shared/characters';
import type { Config } from '../shared/convars';

const PAID_WITHIN_MS = 1000;

export interface Framework {
  name(): string;
  localeConvar(): string | undefined;
  services: CharacterServices;
}

export function followFramework(
  { roster, breakers, scheduler, core: { registry }, bus, features }: Engine,
  config: Pick<Config, 'framework' | 'frameworkResource' | 'inventory' | 'oxMoney'>,
  log: Log,
  changed: () => void,
): Framework {
  const watcher = new FrameworkWatcher(config, {
    sink: roster,
    guard: (work) => breakers.framework.run(work),
    complain: (text) => log.complain(text),
    onChange: changed,
    now: () => scheduler.now(),
    later(ms, work): () => void {
      const alarm = scheduler.after(ms, work);
      return () => scheduler.cancel(alarm);
    },
  });
  roster.consult(watcher);
  // An old core is polled only while a list, a mission or a debt waits for its players.
  const isWaiting = (): boolean => features.some((feature) => feature.isWaitingForPlayers?.());
  const pace = (): void => watcher.setIsNeeded(registry.size > 0 || roster.followsAll || isWaiting());
  bus.listen({
    added: () => registry.size === 1 && pace(),
    removed: () => registry.size === 0 && pace(),
    waitingChanged: pace,
    // Their debts are paid on the next tick.
    personChanged: () => isWaiting() && scheduler.after(PAID_WITHIN_MS, pace),
  });
  // Stored debts have been loaded by then.
  scheduler.after(0, pace);
  breakers.framework.onEnable(() => watcher.reconcile());
  return {
    name: () => watcher.adapter.name,
    localeConvar: () => watcher.adapter.localeConvar,
    services: watcher.services,
  };
}
