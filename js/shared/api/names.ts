// How each function and event is spelt as a FiveM event.

const lowerFirst = (name: string): string => name.charAt(0).toLowerCase() + name.slice(1);

export function aliasesOf(name: string): [esx: string, qbcore: string] {
  return [`esx_taskui:${lowerFirst(name)}`, `qb-taskui:server:${name}`];
}

export function spellingsOf(event: string): [own: string, esx: string, qbcore: string] {
  return [`taskui:on${event}`, ...aliasesOf(`On${event}`)];
}

/** The name by which the SDK subscribes to it. */
export const subscriptionOf = lowerFirst;
