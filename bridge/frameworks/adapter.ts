import * as z from 'zod';
import type { CharacterSink } from '../../js/shared/characters';
import type { FrameworkName } from '../../js/shared/convars';

/** A handler checks its payload with zod, and whoever runs it reports the ZodError. */
export type Handler = (sink: CharacterSink, ...args: unknown[]) => void;

export interface Adapter {
  name: FrameworkName;
  /** The resource whose running shows that this framework is in use. */
  resource?: string;
  localeConvar?: string;
  /** Server-local events only: a client can forge any other. */
  events: Record<string, Handler>;
  /** The characters who are in the game now, each as `pickUp` takes it. */
  present(): unknown[];
  pickUp: Handler;
}

const numeric = (rule: string): z.ZodType<number> =>
  z.union([z.number(), z.string().regex(/^\d+$/, rule).transform(Number)], rule);

export const serverId = numeric('expected a server id');
export const characterId = z.union([z.string().min(1), z.number()], 'expected a character id').transform(String);
export const grade = numeric('expected a grade');

/** A table keyed by server id arrives as an array or as an object, depending on who is connected. */
export function valuesOf(table: unknown): unknown[] {
  return Object.values(table as object).filter(Boolean);
}
