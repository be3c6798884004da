// A store that is a resource of the server's own, with three exports.
import { callExport, isRunning } from '../../js/cfx/resources';
import type { Done, SecondStore } from '../../js/shared/second-store';

export function resourceStore(resource: string): SecondStore {
  function call(name: string, args: string[], done: Done): void {
    // An async function, or a Lua one that waits, gives a promise, and its error comes by that.
    Promise.resolve(callExport(resource, name, ...args, done)).catch((error) => done(error || `${name} failed`));
  }
  return {
    name: resource,
    absence: () => (isRunning(resource) ? undefined : 'it is not started'),
    load: (key, done) => call('LoadTaskLists', [key], done),
    save: (key, name, text, done) => call('SaveTaskList', [key, name, text], done),
    remove: (key, name, done) => call('DeleteTaskList', [key, name], done),
  };
}
