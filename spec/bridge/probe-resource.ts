// A resource with the adapters and no engine. It notes what they say, and lets a test call them.
import { FrameworkWatcher } from '../../bridge/frameworks/watcher';
import { Parties } from '../../bridge/phones/parties';
import { readConvar } from '../../js/cfx/server/convars';
import { isConnected } from '../../js/cfx/server/players';
import type { Login, Membership } from '../../js/shared/characters';
import { readConfig } from '../../js/shared/convars';

const complaints: string[] = [];
const logins: (Login & { id: string })[] = [];
const groups: Record<number, Membership[]> = {};
const complain = (text: string) => void complaints.push(text);

const watcher = new FrameworkWatcher(readConfig(readConvar, complain), {
  sink: {
    loaded(source, id, memberships, login) {
      logins.push({ id, ...login });
      groups[source] = memberships;
    },
    unloaded: (source) => delete groups[source],
    regrouped(source, change) {
      groups[source] = change(groups[source] ?? []);
    },
    isHere: isConnected,
    matters: () => true,
  },
  guard(work) {
    work();
    return true;
  },
  complain,
  onChange() {},
  now: () => GetGameTimer(),
  later(ms, work) {
    const timer = setTimeout(work, ms);
    return () => clearTimeout(timer);
  },
});

Object.assign(globalThis, { services: watcher.services, parties: new Parties(complain), complaints, logins, groups });
