import type { Host } from '../../feature';
import { Catalogue } from './catalogue';
import { Completions } from './completions';
import { Cooldowns } from './cooldowns';
import { Expiries } from './expiries';
import { Gates } from './gates';
import { Runs } from './runs';

export interface MissionParts {
  catalogue: Catalogue;
  runs: Runs;
  completions: Completions;
  cooldowns: Cooldowns;
  gates: Gates;
}

export function createParts(host: Host): MissionParts {
  const { ports, log, words, scheduler } = host;
  const { records } = host.store;
  const catalogue = new Catalogue(ports.scripts);
  const expiries = new Expiries(scheduler, records, ports.clock);
  catalogue.listen(() => expiries.setOn(catalogue.size > 0));
  const completions = new Completions(records, expiries, ports, log);
  const parts = {
    catalogue,
    runs: new Runs(host),
    completions,
    cooldowns: new Cooldowns(records, expiries, ports.clock),
  };
  const complain = (text: string): void => log.warnOnce(text, text);
  return { ...parts, gates: new Gates({ ...parts, host, unixMs: ports.clock.unixMs, words, complain }) };
}
