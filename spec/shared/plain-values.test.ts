import fc from 'fast-check';
import { expect, test } from 'vitest';
import { API, type ApiFunction } from '../../js/shared/api/table';
import { LIMITS } from '../../js/shared/limits';

const shortcuts = Object.entries<ApiFunction>(API).flatMap(([name, { parameters }]) =>
  parameters.filter(([, kind]) => kind.isPlain).map(([parameter, kind]) => ({ name, parameter, kind })),
);

const around = (edge: number) => fc.integer({ min: edge - 1, max: edge + 1 });
const values = fc.oneof(
  fc.anything(),
  fc.double(),
  fc.constantFrom(-0, Number.NaN, Number.POSITIVE_INFINITY, '', ' ', '12', false, null, undefined),
  around(LIMITS.timerSeconds),
  around(-LIMITS.timerSeconds),
  fc.tuple(fc.constantFrom('a', '🔑'), around(LIMITS.idLength)).map(([letter, count]) => letter.repeat(count)),
);

test.each(shortcuts)('$name: a value of $parameter that skips zod is one that zod accepts unchanged', ({ kind }) => {
  let skipped = 0;
  fc.assert(
    fc.property(values, (value) => {
      if (!kind.isPlain?.(value)) return;
      skipped++;
      expect(kind.schema.safeParse(value)).toEqual({ success: true, data: value });
    }),
    { seed: 16, numRuns: 400 },
  );
  expect(skipped).toBeGreaterThan(20);
});
