import type { ResourceSource } from '../host/files';
import type { Manifest } from '../host/manifest';

/** What stand-ins need of the server that they are put on. */
export interface Server {
  add(name: string, source: ResourceSource): Manifest;
  start(name: string, source?: ResourceSource): void;
  state(name: string): string;
  manifest(name: string): Manifest;
  lua(resource: string, code: string, ...args: unknown[]): unknown;
}
