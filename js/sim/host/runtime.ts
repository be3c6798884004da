import type { Machine } from './machine';
import type { Resource } from './resource';

/** Whatever hands out function references: a script runtime, or the test itself. */
export interface ReferenceOwner {
  /** Returns the packed results. */
  call(id: number, args: Uint8Array): Uint8Array;
  retain(id: number): void;
  release(id: number): void;
}

export interface GameEvent {
  name: string;
  payload: Uint8Array;
  /** What handlers see as `source`. */
  sender: number | '';
  fromNet: boolean;
}

/** One language's scripts in one resource. */
export interface Runtime {
  readonly language: 'lua' | 'js';
  readonly machine: Machine;
  readonly resource: Resource;
  run(script: Buffer, name: string): void;
  /** Returns the packed result, and throws the code's error. */
  evaluate(code: string, args: Uint8Array): Uint8Array;
  deliver(event: GameEvent): void;
  tick(): void;
  close(): void;
}
