import type { Log } from '../../core/log';
import { quoted } from '../../shared/console-text';
import { describePublicly } from '../describe';
import type { ServerList } from '../model';
import type { Ports } from '../ports';

/** FiveM sends clients no larger value, and says nothing. */
const STATE_BAG_BYTES = 128 * 1024;

/** Keeps `publish` lists in the global state bag, and says when clients cannot get them. */
export class Publisher {
  constructor(
    private readonly ports: Pick<Ports, 'publish' | 'clock' | 'hasOneSync'>,
    private readonly log: Log,
  ) {}

  write(id: string, list: ServerList | undefined): void {
    const { ports, log } = this;
    const bytes = ports.publish(`taskui:${id}`, list && describePublicly(list, ports.clock));
    if (!list) return;
    if (!ports.hasOneSync()) {
      log.warnOnce('publish', `${list.owner}: publish needs OneSync: without it, no client gets GlobalState`);
    } else if (bytes > STATE_BAG_BYTES) {
      const problem = `is too large to publish: it takes ${Math.ceil(bytes / 1024)} KiB, and clients get at most 128`;
      log.warnOnce(`publish ${list.owner} ${id}`, `${list.owner}: list ${quoted(list.id)} ${problem}`);
    }
  }
}
