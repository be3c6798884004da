// Stands in a player's bundle for the modules whose kinds only the server reads: see js/build/resource.ts.
import type { Kind } from './kind';

const unread: Kind = { type: '', read: () => undefined };

export {
  unread as alert,
  unread as gives,
  unread as mission,
  unread as needs,
  unread as reward,
  unread as spawn,
  unread as startOptions,
};
