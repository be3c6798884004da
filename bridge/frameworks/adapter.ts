import * as z from 'zod';
import type { Foreign } from '../../js/cfx/resources';
import type { Membership } from '../../js/shared/characters';
import type { FrameworkName } from '../../js/shared/convars';
import { isTable } from '../../js/shared/tables';

export interface Character {
  id: string;
  memberships: Membership[];
  /** Reads the job alone, where that is cheaper than reading the player. */
  readJob?: () => Membership;
}

/** A running framework. It holds the framework's functions, and is of no use once that has stopped. */
export interface Core {
  /** Throws a ZodError when the framework holds something of another shape. */
  read(source: number): Character | undefined;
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
  /** A core that raises this event hides nothing. */
  provesOpenness?: boolean;
}

export interface Adapter {
  name: FrameworkName;
  /** The names under which it runs or which it provides, its usual folder first. */
  resources: string[];
  localeConvar?: string;
  /** Server-local events only: a client can forge any other. */
  events: Record<string, (...args: unknown[]) => News>;
  /** Undefined if these are not this framework's exports. */
  open(exported: (name: string) => Foreign | undefined): Core | undefined;
}

const numeric = (rule: string): z.ZodType<number> =>
  z.union([z.number(), z.string().regex(/^\d+$/, rule).transform(Number)], rule);

export const serverId = numeric('expected a server id');
export const characterId = z.union([z.string().min(1), z.number()], 'expected a character id').transform(String);
export const grade = numeric('expected a grade');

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

export function isSame(a: Character, b: Character): boolean {
  const matches = ({ kind, name, grade, onDuty }: Membership, index: number): boolean => {
    const other = b.memberships[index];
    return other?.kind === kind && other.name === name && other.grade === grade && other.onDuty === onDuty;
  };
  return a.id === b.id && a.memberships.length === b.memberships.length && a.memberships.every(matches);
}
