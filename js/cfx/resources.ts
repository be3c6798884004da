type Exports = Record<string, Record<string, (...args: unknown[]) => unknown>>;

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

/** Throws when the export is missing or fails. */
export function callExport(resource: string, name: string, ...args: unknown[]): unknown {
  // Through globalThis, because a bundler takes a bare `exports` for CommonJS.
  return (globalThis as unknown as { exports: Exports }).exports[resource]?.[name]?.(...args);
}
