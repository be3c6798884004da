import type { Callable } from '../../host/codec';
import type { Side } from '../../host/manifest';
import type { Events } from './events';

/** The `exports` global. What another resource hands over is cached until that resource stops. */
export function createExports(ownName: string, side: Side, events: Events): unknown {
  const cache = new Map<string, Map<string, Callable>>();
  events.on(side === 'server' ? 'onServerResourceStop' : 'onClientResourceStop', (name) => cache.delete(String(name)));

  function lookUp(resource: string, name: string): Callable {
    const known = cache.get(resource) ?? new Map<string, Callable>();
    cache.set(resource, known);
    if (!known.has(name)) events.emit(`__cfx_export_${resource}_${name}`, (fn: Callable) => void known.set(name, fn));
    if (!known.has(name)) throw new Error(`No such export ${name} in resource ${resource}`);
    return (...args) => {
      try {
        const fn = cache.get(resource)?.get(name) as Callable;
        return fn(...args);
      } catch {
        throw new Error(`An error occurred while calling export ${name} of resource ${resource}`);
      }
    };
  }

  function declare(name: string, fn: Callable): void {
    events.on(`__cfx_export_${ownName}_${name}`, (give) => (give as Callable)(fn));
  }

  return new Proxy(declare, {
    get: (_, resource) => new Proxy({}, { get: (__, name) => lookUp(String(resource), String(name)) }),
    set: () => {
      throw new Error('cannot set values on exports');
    },
  });
}
