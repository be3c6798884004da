// Places with a heading, and lists of places.
import { LIMITS } from '../limits';
import { isTable, numberedEntries } from '../tables';
import type { Kind } from './kind';
import * as value from './values';

export type Pose = [x: number, y: number, z: number, heading: number];

export const pose: Kind<Pose> = {
  type: 'Pose',
  example: 'vector4(215.8, -810.1, 30.7, 90.0)',
  shape: value.coords.shape,
  read(raw, at): Pose {
    const [x, y, z] = value.coords.read(raw, at);
    const given = raw as Record<string, unknown>;
    const heading = numberedEntries(given)?.[3]?.[1] ?? given.w ?? given.heading ?? given.h ?? 0;
    return [x, y, z, at.under('w', value.number, heading)];
  },
};

/** Whether a table is a list of places, and not one place. */
export const holdsPlaces = (raw: unknown): boolean =>
  isTable(raw) && raw.x === undefined && (raw.__is === 'oversized' || Object.values(raw).some(isTable));

export const PLACES = { max: LIMITS.places, vector: true, items: value.coords.shape } as const;
