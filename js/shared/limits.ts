export const LIMITS = {
  objectives: 256,
  textLength: 1000,
  idLength: 128,
  lists: 20_000,
  listsPerPlayer: 32,
  timerSeconds: 365 * 24 * 60 * 60,
  /** What one player's game may ask of the server's lists. */
  stepsPerSecond: 20,
  viewersPerCall: 4096,
  namesPerGroup: 32,
  fieldsPerTable: 256,
  /** Calls made from callbacks of calls. Lua's own stack gives out at about 28. */
  nestedCalls: 20,
  /** Callbacks and events that one call may set off: for one list, and for all lists together. */
  callbacksPerList: 1000,
  callbacksPerCall: 100_000,
  summaryRows: 8,
  dataEntries: 32,
  ownedEntities: 256,
  money: 1_000_000_000,
  itemKinds: 32,
  /** A minigame's arguments: the values in all, and how deep their tables nest. */
  minigameValues: 256,
  minigameDepth: 5,
  missions: 1000,
  places: 256,
  crew: 32,
  runsPerMission: 4096,
} as const;
