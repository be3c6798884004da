import * as z from 'zod';
import type { Foreign } from '../../js/cfx/resources';
import type { Membership } from '../../js/shared/characters';
import type { FrameworkName } from '../../js/shared/convars';
import type { Money } from '../../js/shared/holdings';
import { isTable } from '../../js/shared/tables';

export interface Character {
  id: string;
  memberships: Membership[];
  name?: string;
  /** Reads the job alone, where that is cheaper than reading the player. */
  readJob?: () => Membership;
}

export interface Wallet {
  /** Absent where only the database knows it. */
  balance?: number;
  /** Each gives whatever the framework answers. */
  add: (amount: number, reason: string) => unknown;
  remove?: (amount: number, reason: string) => unknown;
}

/** The rest of a character. Its functions stay with the player as read, so it is used at once and never kept. */
export interface Details {
  id: string;
  /** The framework's own object, for the inventories that attach their functions to it. */
  player?: unknown;
  isDown?: boolean;
  isCuffed?: boolean;
  metadata?: unknown;
  setMetadata?: Foreign;
  /** Undefined if the character has no such account. */
  wallet(account: Money): Wallet | undefined;
}

/** A running framework. It holds the framework's functions, and is of no use once that has stopped. */
export interface OpenFramework {
  /** Throws a ZodError when the framework holds something of another shape. */
  read(source: number): Character | undefined;
  details(source: number): Details | undefined;
  /** Its jobs and its gangs, each a table by name. */
  groups(): Record<Membership['kind'], unknown>;
  /** Its table of items by name, where it has one. */
  items?(): unknown;
  /** What it changes without raising an event: `changes` are jobs, gangs, duty and logouts. */
  hides?: 'changes' | 'logins too';
  /** A read costs several times the change that prompts it. */
  isCostly?: boolean;
}

/** What one of a framework's events says. */
export interface News {
  kind: 'login' | 'logout' | 'job' | 'change';
  source: unknown;
  /** The character as the event has it, which may be out of date. Throws a ZodError on a malformed payload. */
  claim?: (held: Character | undefined) => Character | undefined;
  /** A login of a character that has just been made. */
  isNew?: boolean;
  /** A core that raises this event hides nothing. */
  provesOpenness?: boolean;
}

export interface Adapter {
  name: FrameworkName;
  /** The names under which it runs or which it provides, its usual folder first. */
  resources: string[];
  localeConvar?: string;
  /** `if asked`: only with taskui:oxMoney. */
  hasMoney?: true | 'if asked';
  /** Where it, or its ambulance script, notes that a player is down. */
  downIn: ('state bag' | 'metadata')[];
  /** Server-local events only: a client can forge any other. */
  events: Record<string, (...args: unknown[]) => News>;
  /** Undefined if these are not this framework's exports. */
  open(exported: (name: string) => Foreign | undefined): OpenFramework | undefined;
}

const numeric = (rule: string): z.ZodType<number> =>
  z.union([z.number(), z.string().regex(/^\d+$/, rule).transform(Number)], rule);

export const serverId = numeric('expected a server id');
export const characterId = z.union([z.string().min(1), z.number()], 'expected a character id').transform(String);
export const grade = numeric('expected a grade');

/** Only a job has a type. QBCore writes `none` for one without. */
export function withType(held: Membership, type: unknown): Membership {
  return held.kind === 'job' && typeof type === 'string' && type !== 'none' ? { ...held, type } : held;
}

/** Joins the parts that are text. */
export function fullName(...parts: unknown[]): string | undefined {
  return parts.flatMap((part) => (typeof part === 'string' && part.trim()) || []).join(' ') || undefined;
}

export function fieldOf(table: unknown, name: string): unknown {
  return isTable(table) ? table[name] : undefined;
}

export function functionOf(table: unknown, name: string): Foreign | undefined {
  const field = fieldOf(table, name);
  return typeof field === 'function' ? (field as Foreign) : undefined;
}

/** Duty belongs to the job, and counts for the gang as well. */
export function withDuty(memberships: readonly Membership[], onDuty?: boolean): Membership[] {
  const duty = onDuty ?? memberships.some((held) => held.kind === 'job' && held.onDuty);
  return memberships.map((held) => ({ ...held, onDuty: duty }));
}

/** For a character who has one job and at most one gang, in that order. */
export function withMembership(character: Character, joined: Membership): Character {
  const others = character.memberships.filter(({ kind }) => kind !== joined.kind);
  return { ...character, memberships: withDuty(joined.kind === 'job' ? [joined, ...others] : [...others, joined]) };
}

const MEMBERSHIP_FIELDS = ['kind', 'name', 'grade', 'onDuty', 'type'] as const;

export function isSame(a: Character, b: Character): boolean {
  const matches = (held: Membership, index: number): boolean =>
    MEMBERSHIP_FIELDS.every((field) => held[field] === b.memberships[index]?.[field]);
  return a.id === b.id && a.memberships.length === b.memberships.length && a.memberships.every(matches);
}
