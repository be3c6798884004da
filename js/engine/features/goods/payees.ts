// Which player a payee is.
import type { Connection, Payee } from '../../model';
import type { Roster } from '../../viewers/roster';

/** The player who was shown the list, unless they have gone. Another may have the same licence. */
function ownConnection({ key, source }: Payee, roster: Roster): Connection | undefined {
  const connection = source === undefined ? undefined : roster.find(source);
  return connection && (connection.person.key === key || connection.license === key) ? connection : undefined;
}

export function connectionOf(payee: Payee, roster: Roster): Connection | undefined {
  const connection = ownConnection(payee, roster) ?? roster.withKey(payee.key);
  return connection?.person.key === payee.key ? connection : undefined;
}

/** A share under a licence passes to the first character that loads, as the list does. Undefined if none passes. */
export function passedTo<P extends Payee>(connection: Connection, payees: P[], roster: Roster): P[] | undefined {
  const { hasCharacter, license, person, source } = connection;
  const passes = (payee: Payee): boolean =>
    payee.key === license &&
    (ownConnection(payee, roster) ?? roster.withKey(license) ?? (license && connection)) === connection;
  if (!hasCharacter || !payees.some(passes)) return undefined;
  return payees.map((payee) =>
    passes(payee) ? { ...payee, key: person.key, name: person.name ?? payee.name, source } : payee,
  );
}

/** Without a framework, only the server id tells apart players who have the same licence, or none. */
export const isSamePayee = (a: Payee, b: Payee): boolean => a.key === b.key && a.source === b.source;
