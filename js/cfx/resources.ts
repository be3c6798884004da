export function ownName(): string {
  return GetCurrentResourceName();
}

export function ownVersion(): string {
  return GetResourceMetadata(ownName(), 'version', 0);
}

/** Follows `provide`, as FiveM does. */
export function isRunning(resource: string): boolean {
  return ['started', 'starting'].includes(GetResourceState(resource));
}

function installed(): string[] {
  return Array.from({ length: GetNumResources() }, (_, index) => GetResourceByFindIndex(index));
}

/** Whether a folder of this very name exists, whoever else provides the name. */
export function isInstalled(resource: string): boolean {
  return installed().includes(resource);
}

/** The name of its folder, and those that it provides. */
export function namesOf(resource: string): string[] {
  const length = GetNumResourceMetadata(resource, 'provide');
  return [resource, ...Array.from({ length }, (_, index) => GetResourceMetadata(resource, 'provide', index))];
}

/** The running resources that have this name or provide it. */
export function runningAs(name: string): string[] {
  return isRunning(name)
    ? installed().filter((resource) => isRunning(resource) && namesOf(resource).includes(name))
    : [];
}

export type Foreign = (...args: unknown[]) => unknown;

/** Raises an event whose listeners answer through a callback, and gives the last answer. */
export function askByEvent(event: string): unknown {
  let answer: unknown;
  emit(event, (given: unknown) => {
    answer = given;
  });
  return answer;
}

/**
 * The function dies with its resource. It is not taken from `exports`, whose cache is stale in the tick in which that
 * resource restarts.
 */
export function findExport(resource: string, name: string): Foreign | undefined {
  return askByEvent(`__cfx_export_${resource}_${name}`) as Foreign | undefined;
}

/** Throws when the export is missing or fails. */
export function callExport(resource: string, name: string, ...args: unknown[]): unknown {
  const exported = findExport(resource, name);
  if (!exported) throw new Error(`${resource} has no export ${name}`);
  return exported(...args);
}

/** Who raised the event being handled. Server builds 14427 to 27091 give our own name. */
export function invokingResource(): string {
  return GetInvokingResource();
}
