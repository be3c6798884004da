// docs/contributing/formats.md describes the records of missions. A change needs a new version and a migration.
import type { Person } from '../../model';

export const FORMAT = 1;

export const textOf = (fields: object): string => JSON.stringify({ format: FORMAT, ...fields });

/** How a run names a person. One with no licence can be told only by the server id. */
export const markOf = ({ key, connection }: Person): string => key ?? `player:${connection?.source}`;
