import { onCommand } from '../events';

/** A command for every player. FiveM gives a name to whoever registers it last, so one that is in use is left alone. */
export function offerCommand(name: string, run: (source: number) => void): void {
  const registered = (GetRegisteredCommands() ?? []) as { name: string }[];
  if (!registered.some((command) => command.name.toLowerCase() === name.toLowerCase())) onCommand(name, false, run);
}
