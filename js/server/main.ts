import { CcLib } from '../../bridge/cc-lib';
import { FrameworkWatcher } from '../../bridge/frameworks/watcher';
import { ownName, ownVersion } from '../cfx/resources';
import { readConvar } from '../cfx/server/convars';
import { type Binder, whenShimLoads } from '../cfx/server/shim';
import { Dispatcher } from '../engine/dispatcher';
import { createHandlers } from '../engine/handlers';
import { Log } from '../engine/log';
import { createParts } from '../engine/parts';
import { readConfig } from '../shared/convars';
import { LOCALES, type LocaleName } from '../shared/locales';
import { answerCommand, followPlayers, followResources } from './listeners';
import { createPorts } from './ports';
import { Restart } from './restart';
import { chooseLocale, clientSettings } from './settings';

/** The second of the start and some chance: ids never repeat, and nothing has to be stored to know it. */
function idPrefix(): string {
  const chance = Math.floor(Math.random() * 36 ** 4);
  return Math.floor(Date.now() / 1000).toString(36) + chance.toString(36).padStart(4, '0');
}

whenShimLoads((shim) => {
  const ports = createPorts(shim);
  const log = new Log(ports);
  const config = readConfig(readConvar, (problem) => log.say(problem));
  const ccLib = new CcLib((text) => log.say(text));
  const locale = (): LocaleName => chooseLocale(config, frameworks.adapter.localeConvar);

  const parts = createParts(ports, log, {
    rejoinSeconds: config.rejoinSeconds,
    idPrefix: idPrefix(),
    clientSettings: () => clientSettings(config, locale(), ccLib.toggleCommand),
  });
  const dispatcher = new Dispatcher(createHandlers(parts), log, config.debug);
  const frameworks: FrameworkWatcher = new FrameworkWatcher(config.framework, {
    sink: parts.roster,
    guard: (work) => parts.boundaries.framework.run(work),
    complain: (text) => log.complain(text),
  });
  parts.boundaries.framework.onEnable(() => frameworks.reconcile());

  followPlayers(parts);
  frameworks.detect();
  followResources(parts, frameworks);
  answerCommand(parts, {
    version: ownVersion(),
    framework: () => frameworks.adapter.name,
    words: () => LOCALES[locale()],
    call: (name, ...args) => dispatcher.call(ownName(), name, args),
  });

  const restart = new Restart(parts);
  const bind: Binder =
    (caller, name) =>
    (...args) => {
      const result = dispatcher.call(caller, name, args);
      restart.afterCall();
      return result;
    };
  shim.link(bind, () => ccLib.isOurs);
  restart.resume(shim, ccLib.exportNames);
});
