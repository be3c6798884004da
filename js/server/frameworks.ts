// Connects the framework, whichever it is and whenever it starts, to the engine.
import { FrameworkWatcher } from '../../bridge/frameworks/watcher';
import { onResource } from '../cfx/events';
import type { Log } from '../core/log';
import type { Engine } from '../engine/engine';
import type { Config } from '../shared/convars';

export interface Framework {
  name(): string;
  localeConvar(): string | undefined;
}

export function followFramework(
  { roster, boundaries }: Pick<Engine, 'roster' | 'boundaries' | 'scheduler' | 'demand'>,
  config: Pick<Config, 'framework' | 'frameworkResource'>,
  log: Log,
  changed: () => void,
): Framework {
  const watcher = new FrameworkWatcher(config.framework, {
    sink: roster,
    guard: (work) => boundaries.framework.run(work),
    complain: (text) => log.complain(text),
  });
  boundaries.framework.onEnable(() => watcher.reconcile());
  watcher.detect();
  onResource('onResourceStart', (resource) => watcher.detect(resource) && changed());
  onResource('onServerResourceStop', () => watcher.detect() && changed());
  return { name: () => watcher.adapter.name, localeConvar: () => watcher.adapter.localeConvar };
}
