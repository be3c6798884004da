import * as z from 'zod';
import type { Foreign } from '../../js/cfx/resources';
import { globalState } from '../../js/cfx/server/global-state';
import type { Membership } from '../../js/shared/characters';
import { type Adapter, type Character, characterId, type Details, fieldOf, fullName, grade } from './adapter';

type Exported = Parameters<Adapter['open']>[0];

const grades = z
  .union([z.record(z.string(), grade), z.tuple([]).transform((): Record<string, number> => ({}))])
  .nullish();

/** ox_core has only groups, so each answers to `job` and to `gang`. The active one is on duty. */
function membershipsOf(call: Foreign, source: number): Membership[] {
  const groups = Object.entries(grades.parse(call(source, 'getGroups')) ?? {});
  const active = groups.length > 0 && call(source, 'get', 'activeGroup');
  return groups.flatMap(([name, grade]) =>
    (['job', 'gang'] as const).map((kind) => ({ kind, name, grade, onDuty: name === active })),
  );
}

function amongAll(getPlayers: Foreign | undefined): Foreign | undefined {
  return (
    getPlayers &&
    ((source) => Object.values(getPlayers() as object).find((player) => Number(fieldOf(player, 'source')) === source))
  );
}

/** Both calls wait for the database. Older versions answer with a bare boolean. */
async function deposit(exported: Exported, charId: unknown, amount: number, message: string): Promise<boolean> {
  const [getAccount, call] = [exported('GetCharacterAccount'), exported('CallAccount')];
  const account = await Promise.resolve(getAccount?.(charId)).catch(() => undefined);
  const accountId = fieldOf(account, 'accountId');
  const answer = accountId && (await call?.(accountId, 'addBalance', { amount, message }));
  return answer === true || fieldOf(answer, 'success') === true;
}

export const ox: Adapter = {
  name: 'ox',
  resources: ['ox_core'],
  localeConvar: 'ox:locale',
  hasMoney: 'if asked',
  downIn: ['state bag'],
  events: {
    'ox:playerLoaded': (source) => ({ kind: 'login', source }),
    'ox:playerLogout': (source) => ({ kind: 'logout', source }),
    'ox:setGroup': (source) => ({ kind: 'change', source }),
    'ox:setActiveGroup': (source) => ({ kind: 'change', source }),
  },
  open(exported) {
    const call = exported('CallPlayer');
    const getPlayer = exported('GetPlayer') ?? amongAll(exported('GetPlayers'));
    if (!call || !getPlayer) return undefined;
    return {
      read(source): Character | undefined {
        const charId = fieldOf(getPlayer(source), 'charId');
        if (!charId) return undefined;
        const name = fullName(call(source, 'get', 'name'));
        return { id: characterId.parse(charId), memberships: membershipsOf(call, source), name };
      },
      // Its cash is an item.
      details(source): Details | undefined {
        const charId = fieldOf(getPlayer(source), 'charId');
        if (!charId) return undefined;
        return {
          id: characterId.parse(charId),
          wallet: (name) =>
            name === 'bank' ? { add: (amount, reason) => deposit(exported, charId, amount, reason) } : undefined,
        };
      },
      groups() {
        const names = z.array(z.string()).catch([]).parse(globalState('groups'));
        const groups = Object.fromEntries(names.map((name) => [name, true]));
        return { job: groups, gang: groups };
      },
    };
  },
};
