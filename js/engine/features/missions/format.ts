// docs/contributing/formats.md describes the records of missions. A change needs a new version and a migration.
export const FORMAT = 1;

export const textOf = (fields: object): string => JSON.stringify({ format: FORMAT, ...fields });
