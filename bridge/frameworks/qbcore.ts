import * as z from 'zod';
import { askByEvent, type Foreign } from '../../js/cfx/resources';
import type { Membership } from '../../js/shared/characters';
import {
  type Adapter,
  type Character,
  characterId,
  type Details,
  fieldOf,
  fullName,
  functionOf,
  grade,
  type News,
  type OpenFramework,
  type Wallet,
  withDuty,
  withMembership,
  withType,
} from './adapter';

function group(kind: Membership['kind']): z.ZodType<Membership> {
  const level = z.union([z.object({ level: grade }).transform((held) => held.level), grade]);
  return z
    .object({
      name: z.string(),
      grade: level.nullish().catch(0),
      onduty: z.unknown().optional(),
      type: z.unknown().optional(),
    })
    .transform(({ name, grade, onduty, type }) =>
      withType({ kind, name, grade: grade ?? 0, onDuty: Boolean(onduty) }, type),
    );
}

const job = group('job');
const gang = group('gang');
const playerData = z.object({ citizenid: characterId, job: job.nullish(), gang: gang.nullish() });

/** Raised with all of a player's data for each change of money, hunger or inventory, so only these fields are decoded. */
export const BULKY = { event: 'QBCore:Player:SetPlayerData', fields: ['source', ...Object.keys(playerData.shape)] };

function characterOf(data: unknown): Character {
  const { citizenid, job, gang } = playerData.parse(data);
  const person = fieldOf(data, 'charinfo');
  const name = person ? fullName(fieldOf(person, 'firstname'), fieldOf(person, 'lastname')) : undefined;
  return { id: citizenid, memberships: withDuty([job, gang].flatMap((held) => held ?? [])), name };
}

function detailsOf(player: unknown): Details | undefined {
  if (!player) return undefined;
  const [data, functions] = [fieldOf(player, 'PlayerData'), fieldOf(player, 'Functions')];
  const metadata = fieldOf(data, 'metadata');
  return {
    id: characterId.parse(fieldOf(data, 'citizenid')),
    player,
    isDown: Boolean(fieldOf(metadata, 'isdead') || fieldOf(metadata, 'inlaststand')),
    isCuffed: Boolean(fieldOf(metadata, 'ishandcuffed')),
    metadata,
    setMetadata: functionOf(functions, 'SetMetaData'),
    wallet(account): Wallet | undefined {
      const [balance, add] = [fieldOf(fieldOf(data, 'money'), account), functionOf(functions, 'AddMoney')];
      if (!add || typeof balance !== 'number') return undefined;
      return {
        balance,
        add: (amount, reason) => add(account, amount, reason),
        remove: (amount, reason) => functionOf(functions, 'RemoveMoney')?.(account, amount, reason),
      };
    },
  };
}

/** A player can only be had whole: inventory, metadata and some twenty functions. */
export function coreOf(getPlayer: Foreign, rest: Omit<OpenFramework, 'read' | 'details'>): OpenFramework {
  const read = (source: number): Character | undefined => {
    const player = getPlayer(source);
    return player ? characterOf(fieldOf(player, 'PlayerData')) : undefined;
  };
  return { read, details: (source) => detailsOf(getPlayer(source)), isCostly: true, ...rest };
}

function about(kind: News['kind'], data: unknown): News {
  return { kind, source: fieldOf(data, 'source'), claim: () => characterOf(data) };
}

const joined =
  (schema: z.ZodType<Membership>) =>
  (source: unknown, given: unknown): News => ({
    kind: 'change',
    source,
    claim: (held) => held && withMembership(held, schema.parse(given)),
  });

export const qbcore: Adapter = {
  name: 'qbcore',
  resources: ['qb-core'],
  localeConvar: 'qb_locale',
  hasMoney: true,
  downIn: ['metadata'],
  events: {
    // Not QBCore:Server:OnPlayerLoaded, which the client sends.
    'QBCore:Server:PlayerLoaded': (player) => about('login', fieldOf(player, 'PlayerData')),
    'QBCore:Server:OnPlayerUnload': (source) => ({ kind: 'logout', source }),
    'QBCore:Server:OnJobUpdate': joined(job),
    'QBCore:Server:OnGangUpdate': joined(gang),
    'QBCore:Server:SetDuty': (source, onDuty) => ({
      kind: 'change',
      source,
      claim: (held) => held && { ...held, memberships: withDuty(held.memberships, z.boolean().parse(onDuty)) },
    }),
    // The only sign of a job written with SetPlayerData, and of duty before April 2023.
    [BULKY.event]: (data) => ({ ...about('change', data), provesOpenness: true }),
    // Qbox's, for a job or gang that was taken away. It does not say what replaced it.
    // With a grade it is for one that was added, which is not yet the primary one.
    'qbx_core:server:onGroupUpdate': (source, _name, grade) => ({
      kind: 'change',
      source,
      claim: (held) => (typeof grade === 'number' ? held : undefined),
    }),
  },
  open(exported) {
    const getCore = exported('GetCoreObject');
    // The filter spares copying every item and vehicle. Older versions ignore it.
    const partOf = (name: string): unknown => fieldOf(getCore ? getCore([name]) : askByEvent('QBCore:GetObject'), name);
    const functions = partOf('Functions');
    const getPlayer = functionOf(functions, 'GetPlayer');
    if (!getPlayer) return undefined;
    // The manifest's version stood still for years. This function came in April 2023, as the last event did.
    const hides = functionOf(functions, 'CreateAutomobile') ? undefined : getCore ? 'changes' : 'logins too';
    const shared = (name: string): unknown => exported('GetShared')?.(name) ?? fieldOf(partOf('Shared'), name);
    return coreOf(getPlayer, {
      hides,
      items: () => shared('Items'),
      groups: () => ({ job: shared('Jobs'), gang: shared('Gangs') }),
    });
  },
};
