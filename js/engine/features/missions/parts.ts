import type { Host } from '../../feature';
import type { GoodsService } from '../goods/service';
import { Catalogue } from './catalogue';
import { Completions } from './completions';
import { Cooldowns } from './cooldowns';
import { Deposits } from './deposits';
import { Expiries } from './expiries';
import { type GateParts, Gates } from './gates';
import { LateEvents } from './late-events';
import { Runs } from './runs';
import { Seeds } from './seeds';
import { Starts } from './starts';

export interface MissionParts extends GateParts {
  gates: Gates;
  starts: Starts;
  deposits: Deposits;
  lateEvents: LateEvents;
}

export function createParts(host: Host, goods: GoodsService): MissionParts {
  const { ports, log, scheduler } = host;
  const { records } = host.store;
  const catalogue = new Catalogue(ports.scripts);
  const expiries = new Expiries(scheduler, records, ports.clock);
  catalogue.listen(() => expiries.setOn(catalogue.size > 0));
  const completions = new Completions(records, expiries, ports, log);
  const cooldowns = new Cooldowns(records, expiries, ports.clock);
  const runs = new Runs(host, new Seeds(records, expiries, ports.clock));
  const gates = new Gates(host, { catalogue, runs, completions, cooldowns, goods });
  const deposits = new Deposits(host, goods);
  const lateEvents = new LateEvents(records, expiries, ports.clock);
  return {
    catalogue,
    runs,
    completions,
    cooldowns,
    gates,
    goods,
    deposits,
    lateEvents,
    starts: new Starts(host, gates, runs, deposits),
  };
}
