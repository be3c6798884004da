export type Language = 'lua' | 'js';

export interface GameEvent {
  name: string;
  payload: Uint8Array;
  /** What handlers see as `source`. */
  sender: number | '';
  fromNet: boolean;
}

/** One language's scripts in one resource. */
export interface Runtime {
  readonly language: Language;
  run(script: Buffer, name: string): void;
  /** Returns the packed result, and throws the code's error. */
  evaluate(code: string, args: Uint8Array): Uint8Array;
  deliver(event: GameEvent): void;
  /** What the first handler of an event calls its arguments, if there is one. */
  parameters(event: string): string[] | undefined;
  /** The line, as `@resource/file:22`, from which a script that is running has called another resource. */
  position?(): string | undefined;
  tick(): void;
  close(): void;
}
