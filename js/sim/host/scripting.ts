import type { Machine } from './machine';
import type { Language } from './runtime';

/** Runs a test's code inside a started resource, and gives what it returns. */
export function evaluate(machine: Machine, name: string, language: Language, code: string, args: unknown[]): unknown {
  const resource = machine.resources.find(name);
  if (resource?.state !== 'started') throw new Error(`The resource ${name} is not started on the ${machine.side}`);
  return machine.own.unpack(machine.resources.runtime(resource, language).evaluate(code, machine.own.pack(args)));
}
