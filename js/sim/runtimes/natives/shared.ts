import { bytes, joaat, text } from '../../host/text';
import type { Caller } from '../../host/world';
import { flag, type Natives, table } from './native';

function metadata({ machine }: Caller, name: unknown, key: unknown): readonly string[] {
  return machine.resources.find(text(name))?.manifest.values(text(key)) ?? [];
}

/** Resources, events, references and commands, on the server and in the game. */
export const SHARED: Natives = {
  IsDuplicityVersion: ({ machine }) => flag(machine.side === 'server'),
  GetGameName: ({ machine }) => (machine.side === 'server' ? 'fxserver' : 'fivem'),
  GetGameTimer: ({ machine }) => machine.clock.gameTimer,
  GetHashKey: ({ world }, name) => {
    const hashed = joaat(text(name));
    world.hashedNames.set(hashed, text(name));
    return hashed;
  },

  GetCurrentResourceName: ({ resource }) => resource.name,
  GetInvokingResource: ({ world, machine, resource, language }) => {
    const isWrong = world.options.invokerBug && language === 'js' && machine.side === 'server';
    return (isWrong ? resource : machine.invoker)?.name;
  },
  GetResourceState: ({ machine }, name) => machine.resources.find(text(name))?.state ?? 'missing',
  GetNumResources: ({ machine }) => machine.resources.all.size,
  GetResourceByFindIndex: ({ machine }, index) => [...machine.resources.all.keys()][Number(index)],
  GetNumResourceMetadata: (caller, name, key) => metadata(caller, name, key).length,
  GetResourceMetadata: (caller, name, key, index) => metadata(caller, name, key)[Number(index ?? 0)],
  LoadResourceFile: ({ machine }, name, file) => machine.resources.read(text(name), text(file)),

  RegisterResourceAsEventHandler: ({ machine, resource }, name) => machine.listeners.add(resource, text(name)),
  TriggerEventInternal: ({ machine }, name, payload) =>
    void machine.dispatch({ name: text(name), payload: bytes(payload), sender: '', fromNet: false }),
  CancelEvent: ({ machine }) => {
    machine.cancelled = true;
  },
  WasEventCanceled: ({ machine }) => flag(machine.wasCancelled),

  DuplicateFunctionReference: ({ machine }, reference) => machine.references.retain(text(reference)),
  DeleteFunctionReference: ({ machine }, reference) => machine.references.release(text(reference)),

  GetRegisteredCommands: ({ machine }) =>
    table(
      [...machine.resources.all.values()].flatMap(({ name: resource, commands }) =>
        Array.from(commands.keys(), (name) => ({ name, resource, arity: -1 })),
      ),
    ),
  RegisterCommand: ({ machine, resource }, name, handler, restricted) => {
    const reference = machine.references.retain(text(handler));
    resource.commands.set(text(name), { reference, restricted: Boolean(restricted) });
  },
};
