/** How far a server or a player may resize the lists. */
export const SCALE = { min: 0.5, max: 2 } as const;
