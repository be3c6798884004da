import { callExport } from '../resources';

/** Calls the export `resource:name`, which may give a value or a promise. `failed` hears that it is missing, or threw. */
export function playMinigame(
  name: string,
  args: unknown[],
  answered: (result: unknown) => void,
  failed: (error: unknown) => void,
): void {
  const [resource = '', exported = ''] = name.split(':');
  new Promise((resolve) => resolve(callExport(resource, exported, ...args))).then(
    // A Lua function's several results arrive as an array.
    (result) => answered(Array.isArray(result) ? result[0] : result),
    failed,
  );
}
