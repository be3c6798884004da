import { expect, test } from 'vitest';
import { internalNames } from '../../js/build/short-names';

test('only a name that nothing outside the script can use is shortened', () => {
  const names = internalNames([
    [
      'js/core/a.ts',
      'interface A { ownData: 1; onWire: 1; byString: 1; inTable: 1; maybe: 1; metres: 1; length: 1; ownMethod(): void; fromLua(): void }',
    ],
    ['js/hud/b.ts', "class B { field = changed('byString'); method(): void {} }"],
    ['js/shared/c.ts', "interface C { onWire: 1; port(): void } const TABLE = { inTable: 1, 'maybe?': 2 };"],
    ['js/cfx/shim.ts', 'interface Shim { fromLua(): void }'],
    ['js/shared/e.ts', "import * as value from './values'; use(value.metres);"],
    ['bridge/d.ts', 'type Theirs = { isdead: boolean };'],
  ]);
  expect(names).toEqual(['ownData', 'ownMethod', 'field', 'method', 'port']);
});
