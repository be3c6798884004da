export type Listener = (...args: unknown[]) => void;

/** An event that the other side of the network cannot raise. */
export function onLocal(name: string, listener: Listener): void {
  on(name, listener);
}

/** An event that may also come over the network. */
export function onRemote(name: string, listener: Listener): void {
  onNet(name, listener);
}

export function emitLocal(name: string, ...args: unknown[]): void {
  emit(name, ...args);
}

type ResourceEvent = `on${'Resource' | 'ServerResource' | 'ClientResource'}${'Starting' | 'Start' | 'Stop'}`;

export function onResource(event: ResourceEvent, listener: (resource: string) => void): void {
  on(event, (resource: unknown) => listener(String(resource)));
}

export function onCommand(name: string, restricted: boolean, run: (source: number, args: string[]) => void): void {
  RegisterCommand(name, (source: number, args: string[]) => run(Number(source), args), restricted);
}
