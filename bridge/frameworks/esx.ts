import * as z from 'zod';
import { askByEvent, type Foreign } from '../../js/cfx/resources';
import type { Membership } from '../../js/shared/characters';
import type { Money } from '../../js/shared/holdings';
import {
  type Adapter,
  type Character,
  characterId,
  type Details,
  fieldOf,
  fullName,
  functionOf,
  grade,
  type Wallet,
  withDuty,
  withMembership,
  withType,
} from './adapter';

// Versions without duty have everyone on it.
function group(kind: Membership['kind']): z.ZodType<Membership> {
  return z
    .object({ name: z.string(), grade: grade.nullish(), onDuty: z.boolean().nullish(), type: z.unknown().optional() })
    .transform(({ name, grade, onDuty, type }) =>
      withType({ kind, name, grade: grade ?? 0, onDuty: onDuty ?? true }, type),
    );
}

const job = group('job');
const gang = group('gang');
// Only forks have `job2`, and some keep an empty table there, or a shape of their own.
const xPlayer = z.object({ identifier: characterId, job: job.nullish(), job2: gang.nullish().catch(undefined) });

/** A function of its own, so that what it returns keeps no other part of the xPlayer alive. */
const jobReader = (getJob: Foreign) => (): Membership => job.parse(getJob());

function characterOf(player: unknown): Character | undefined {
  if (!player) return undefined;
  const { identifier, job, job2 } = xPlayer.parse(player);
  const getJob = functionOf(player, 'getJob');
  const memberships = withDuty([job, job2].flatMap((held) => held ?? []));
  return { id: identifier, memberships, name: fullName(fieldOf(player, 'name')), readJob: getJob && jobReader(getJob) };
}

const ACCOUNTS = { cash: 'money', bank: 'bank', dirty: 'black_money' };

function walletOf(player: unknown, account: Money): Wallet | undefined {
  const name = ACCOUNTS[account];
  const balance = fieldOf(functionOf(player, 'getAccount')?.(name), 'money');
  const [addTo, removeFrom] = ['addAccountMoney', 'removeAccountMoney'].map((method) => functionOf(player, method));
  if (addTo && typeof balance === 'number') {
    return {
      balance,
      add: (amount, reason) => addTo(name, amount, reason),
      remove: (amount, reason) => removeFrom?.(name, amount, reason),
    };
  }
  // ESX 1.1 leaves cash to EssentialMode, whose user is its `player`.
  const add = account === 'cash' && fieldOf(player, 'player') ? functionOf(player, 'addMoney') : undefined;
  return add && { balance: Number(functionOf(player, 'getMoney')?.()), add, remove: functionOf(player, 'removeMoney') };
}

function detailsOf(player: unknown): Details | undefined {
  if (!player) return undefined;
  return {
    id: characterId.parse(fieldOf(player, 'identifier')),
    player,
    // Not by getMeta, which throws for an unknown key when ESX is set to debug.
    metadata: fieldOf(player, 'metadata'),
    setMetadata: functionOf(player, 'setMeta'),
    wallet: (account) => walletOf(player, account),
  };
}

/** The shared object is a copy, and ESX fills its tables from the database after it has started. */
function tableReader(shared: unknown, name: string, readShared: () => unknown): Foreign {
  return functionOf(shared, `Get${name}`) ?? ((): unknown => fieldOf(readShared(), name));
}

export const esx: Adapter = {
  name: 'esx',
  resources: ['es_extended'],
  localeConvar: 'esx:locale',
  hasMoney: true,
  downIn: ['state bag'],
  events: {
    'esx:playerLoaded': (source, player, isNew) => ({
      kind: 'login',
      source,
      isNew: isNew === true,
      claim: () => characterOf(player),
    }),
    'esx:playerDropped': (source) => ({ kind: 'logout', source }),
    'esx:setJob': (source, given) => ({
      kind: 'job',
      source,
      claim: (held) => held && withMembership(held, job.parse(given)),
    }),
    'esx:setJob2': (source, given) => ({
      kind: 'change',
      source,
      claim: (held) => held && withMembership(held, gang.parse(given)),
    }),
  },
  open(exported) {
    // The export comes first, because some versions that have it answer the event with an error.
    const readShared = (): unknown => exported('getSharedObject')?.() ?? askByEvent('esx:getSharedObject');
    const shared = readShared();
    const getPlayer = functionOf(shared, 'GetPlayerFromId');
    const [readJobs, readItems] = [tableReader(shared, 'Jobs', readShared), tableReader(shared, 'Items', readShared)];
    return (
      getPlayer && {
        read: (source) => characterOf(getPlayer(source)),
        details: (source) => detailsOf(getPlayer(source)),
        items: () => readItems(),
        groups() {
          const jobs = readJobs();
          return { job: jobs, gang: jobs };
        },
      }
    );
  },
};
