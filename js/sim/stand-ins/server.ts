import type { ResourceSource } from '../host/files';
import type { Stock } from './stock';

/** What stand-ins need of the server that they are put on. */
export interface Server {
  readonly stock: Stock;
  startStandIn(name: string, source: ResourceSource): void;
  state(name: string): string;
  lua(resource: string, code: string, ...args: unknown[]): unknown;
}
