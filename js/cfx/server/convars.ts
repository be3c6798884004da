/** Empty when it is not set. */
export function readConvar(name: string): string {
  return GetConvar(name, '') ?? '';
}

/** Convars outlive a resource's restart but not the server's, never touch the disk and never reach a client. */
export function writeConvar(name: string, text: string): void {
  SetConvar(name, text);
}
