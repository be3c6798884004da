// Connects the Lua shim, and so every way in, to the engine.
import { CcLib } from '../../bridge/cc-lib';
import { emitLocal } from '../cfx/events';
import type { Binder, ServerShim } from '../cfx/shim';
import type { Log } from '../core/log';
import { sourceFinder } from '../shared/api/field-lines';
import type { Config } from '../shared/convars';
import { codePageOf } from './code-page';

export interface WaysIn {
  toggleCommand: string;
  /** Lets calls through. */
  open(bind: Binder): void;
  /** Call it once the lists of an earlier taskui are back. */
  announceRestart(): void;
  languageChanged(): void;
}

/** Make it while scripts load. `language` can be asked from `open` on. */
export function createWaysIn(
  shim: ServerShim,
  log: Log,
  config: Pick<Config, 'codePage'>,
  language: () => string,
): WaysIn {
  const ccLib = new CcLib((text) => log.say(text));
  const useCodePage = (): void => shim.useCodePage(config.codePage ?? codePageOf(language()));
  return {
    toggleCommand: ccLib.toggleCommand,
    open(bind): void {
      useCodePage();
      shim.answerForCcLib(() => ccLib.isOurs);
      const findSource = sourceFinder(shim.readScript);
      shim.link((caller, name, returnsLines, way) => bind(caller, name, returnsLines, way, findSource));
    },
    announceRestart(): void {
      // Callers drop their cached exports on this event. FiveM raises it a tick late, and never for a provided name.
      for (const name of ccLib.exportNames) emitLocal('onServerResourceStop', name);
      for (const holder of shim.libHolders) {
        log.say(`${holder} took a table from GetLib() before taskui restarted, and may need a restart too`);
      }
    },
    languageChanged: useCodePage,
  };
}
