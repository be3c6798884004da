export function readConvar(name: string, unset = ''): string {
  return GetConvar(name, unset) ?? unset;
}

/** Convars outlive a resource's restart but not the server's, never touch the disk and never reach a client. */
export function writeConvar(name: string, text: string): void {
  SetConvar(name, text);
}
