import { Decoder, Encoder, ExtData, type ExtensionCodecType } from '@msgpack/msgpack';
import { asBuffer } from './text';

const FUNCTION_TAGS = [10, 11] as const;
const PROTO_KEY = Buffer.from('__proto__');
const PROTO_MARK = '\0__proto__';

/** An extension that JavaScript has no type for, such as a vector. It is sent on unchanged. */
export class Extension {
  constructor(
    readonly buffer: Uint8Array,
    readonly type: number,
  ) {}
}

export type Callable = (...args: unknown[]) => unknown;

/** Makes the values of one JavaScript context, so that `instanceof` holds for its scripts. */
export interface Realm {
  object(): Record<string, unknown>;
  array(): unknown[];
  bytes(data: Uint8Array): Uint8Array;
  promise(executor: (resolve: (value: unknown) => void, reject: (reason: unknown) => void) => void): Promise<unknown>;
  /** A promise's callback waits in the queue of the context that made the callback, so this one must make it. */
  follow(promise: Promise<unknown>, onValue: Callable, onError: Callable): Promise<unknown>;
}

export const HOST_REALM: Realm = {
  object: () => ({}),
  array: () => [],
  bytes: (data) => new Uint8Array(data),
  promise: (executor) => new Promise(executor),
  follow: (promise, onValue, onError) => promise.then(onValue, onError),
};

export interface FunctionCodec {
  referenceTo(fn: Callable): string;
  callable(reference: string): Callable;
}

interface EncoderSteps {
  encodeNumber(value: number): void;
  encodeNumberAsFloat(value: number): void;
}

/** FiveM writes an integer as a float unless it fits 32 signed bits, which no option of the library covers. */
function withNarrowIntegers(encoder: Encoder): Encoder {
  const steps = encoder as unknown as EncoderSteps;
  const { encodeNumber } = steps;
  steps.encodeNumber = (value) => {
    if ((value | 0) === value) encodeNumber.call(steps, value);
    else steps.encodeNumberAsFloat(value);
  };
  return encoder;
}

/** MessagePack as FiveM's JavaScript writes and reads it. */
export class Codec {
  readonly #encoder: Encoder;
  readonly #decoder: Decoder;

  constructor(
    functions: FunctionCodec,
    private readonly realm: Realm,
  ) {
    const extensionCodec: ExtensionCodecType<undefined> = {
      tryToEncode: (value) => {
        if (value instanceof Extension) return new ExtData(value.type, value.buffer);
        if (typeof value !== 'function') return null;
        return new ExtData(FUNCTION_TAGS[0], Buffer.from(functions.referenceTo(value as Callable)));
      },
      decode: (data, type) =>
        FUNCTION_TAGS.some((tag) => tag === type)
          ? functions.callable(asBuffer(data).toString())
          : new Extension(realm.bytes(data), type),
    };
    this.#encoder = withNarrowIntegers(new Encoder({ extensionCodec, maxDepth: 1000, initialBufferSize: 256 }));
    this.#decoder = new Decoder({
      extensionCodec,
      mapKeyConverter: String,
      // The library refuses the key `__proto__`, which FiveM assigns like any other.
      keyDecoder: {
        canBeCached: (length) => length === PROTO_KEY.length,
        decode: (data, at, length) => {
          const key = asBuffer(data.subarray(at, at + length));
          return key.equals(PROTO_KEY) ? PROTO_MARK : key.toString();
        },
      },
    });
  }

  pack(value: unknown): Uint8Array {
    return this.#encoder.encode(value);
  }

  unpack(data: Uint8Array): unknown {
    return this.#adopt(this.#decoder.decode(data));
  }

  #adopt(value: unknown): unknown {
    if (typeof value !== 'object' || value === null || value instanceof Extension) return value;
    if (value instanceof Uint8Array) return this.realm.bytes(value);
    if (Array.isArray(value)) {
      const items = this.realm.array();
      for (const item of value) items.push(this.#adopt(item));
      return items;
    }
    const fields = this.realm.object();
    for (const key in value) fields[key === PROTO_MARK ? '__proto__' : key] = this.#adopt(Reflect.get(value, key));
    return fields;
  }
}
