// What can be chosen on the playground's page.
export const FRAMEWORKS = ['none', 'esx', 'qbcore', 'qbox', 'ox'] as const;
export type FrameworkChoice = (typeof FRAMEWORKS)[number];

/** What a player's game is showing. */
export const SCENES = ['playing', 'paused', 'faded', 'cutscene', 'switching', 'loading'] as const;
export type Scene = (typeof SCENES)[number];

export const MOST_SEATS = 4;
