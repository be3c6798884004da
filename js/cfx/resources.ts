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

/** Whether a folder of this very name exists, whoever else provides the name. */
export function isInstalled(resource: string): boolean {
  return Array.from({ length: GetNumResources() }, (_, index) => GetResourceByFindIndex(index)).includes(resource);
}

/**
 * Throws when the export is missing or fails. It is taken anew each time, because the cache behind `exports` is stale
 * in the tick in which its resource restarts.
 */
export function callExport(resource: string, name: string, ...args: unknown[]): unknown {
  const offered: ((...args: unknown[]) => unknown)[] = [];
  emit(`__cfx_export_${resource}_${name}`, (exported: (typeof offered)[number]) => void offered.push(exported));
  const exported = offered.pop();
  if (!exported) throw new Error(`${resource} has no export ${name}`);
  return exported(...args);
}
