import { decode, ExtData, encode } from '@msgpack/msgpack';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packedFields } from '../../bridge/frameworks/packed';

const lengths = fc.constantFrom(0, 1, 2, 3, 4, 8, 15, 16, 31, 32, 255, 256, 65_536);
const filler = fc.oneof(
  fc.jsonValue(),
  fc.maxSafeInteger(),
  fc.integer({ min: -70_000, max: 70_000 }),
  lengths.map((length) => 'x'.repeat(length)),
  lengths.map((length) => new Uint8Array(length).fill(0x85)),
  lengths.map((length) => new ExtData(21, new Uint8Array(length).fill(0x85))),
  lengths.map((length) => Array(length).fill(true)),
  lengths.map((length) => Object.fromEntries(Array.from({ length: Math.min(length, 300) }, (_, at) => [at, null]))),
);

test('finds the named fields, whatever stands before them', () => {
  const property = fc.property(
    fc.array(filler, { maxLength: 20, size: 'max' }),
    fc.boolean(),
    (others, forceFloat32) => {
      const job = { name: 'police', grade: { level: 2 } };
      const data = {
        ...Object.fromEntries(others.map((value, at) => [`job${at}`, value])),
        job,
        jobs: { job: 1 },
        id: 7,
      };
      const fields = packedFields(encode([data, { gang: 1 }], { forceFloat32 }), ['id', 'job', 'gang']);
      expect(Object.fromEntries(fields.map(([name, bytes]) => [name, decode(bytes)]))).toEqual({ job, id: 7 });
    },
  );
  fc.assert(property, { seed: 12, numRuns: 40 });
});

test('finds nothing in what is not a table of fields, or is cut short', () => {
  const payloads = [[], [7], [['job', 1]], [null, { job: 1 }]].map((args) => encode(args));
  payloads.push(new Uint8Array(), new Uint8Array([0x91, 0xdf, 255, 255, 255, 255, 0xdd, 255, 255, 255, 255]));
  expect(payloads.flatMap((payload) => packedFields(payload, ['job']))).toEqual([]);
});
