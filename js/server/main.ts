import { print } from '../cfx/console';
import { ownName, ownVersion } from '../cfx/resources';
import { readConvar } from '../cfx/server/convars';
import { readOwnFile } from '../cfx/server/files';
import { whenShimLoads } from '../cfx/shim';
import { Dispatcher } from '../core/dispatcher';
import { Log } from '../core/log';
import { newIdPrefix } from '../core/registry';
import { createEngine } from '../engine/engine';
import { createFeatures } from '../engine/features';
import type { Ports } from '../engine/ports';
import { readConfig } from '../shared/convars';
import type { AllMessages } from '../shared/locales';
import { loadWords } from './custom-words';
import { type Framework, followFramework } from './frameworks';
import { answerCommand, followPlayers, followResources } from './listeners';
import { createPorts } from './ports';
import { Restart } from './restart';
import { clientSettings, languageChooser } from './settings';
import { createWaysIn } from './shim';
import { chooseSecondStore } from './storage';

whenShimLoads((shim) => {
  const ports: Ports = createPorts(
    shim,
    () => framework.services,
    (text) => log.complain(text),
    () => config.journalCommand,
  );
  const log: Log = new Log(ports.clock, print);
  const config = readConfig(readConvar, (problem) => log.say(problem));
  const chooseLanguage = languageChooser(config);
  const language = (): string => chooseLanguage(framework.localeConvar());
  const wordsOf = loadWords(readOwnFile, (problem) => log.say(problem));
  const words = (): AllMessages => wordsOf(language());
  const waysIn = createWaysIn(shim, log, config, language);

  const engine = createEngine(ports, log, {
    rejoinSeconds: config.rejoinSeconds,
    idPrefix: newIdPrefix(),
    words,
    features: createFeatures,
    second: chooseSecondStore(config),
    clientSettings: () => clientSettings(config, language(), words(), waysIn.toggleCommand),
  });
  const dispatcher = new Dispatcher(engine.handlers, log, {
    persists: (id) => engine.core.registry.find(id)?.persist ?? false,
    afterCall: () => restart.afterCall(),
  });
  dispatcher.debug = config.debug;
  engine.bus.listen({ removed: ({ id }) => dispatcher.rememberId(id) });

  followPlayers(engine);
  followResources(engine.bus.tell);
  const framework: Framework = followFramework(engine, config, log, () => {
    // The language may change with the framework.
    waysIn.languageChanged();
    for (const connection of engine.roster.all()) engine.bus.tell.resynced(connection);
  });
  answerCommand(engine, log, {
    version: ownVersion(),
    framework: () => framework.name(),
    words,
    call: (name, ...args) => dispatcher.bind(ownName(), name)(...args),
  });

  const restart = new Restart(engine, log);
  waysIn.open((...call) => dispatcher.bind(...call));
  const isRestart = restart.resume(shim.restarted);
  engine.secondCopy?.start();
  if (isRestart) waysIn.announceRestart();
});
