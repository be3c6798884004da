import fc from 'fast-check';
import { expect, it } from 'vitest';
import { directionOf, drawnTokens, tokenize } from '../../ui/model/tokens';

it('colours up to the next code, through key caps and line breaks', () => {
  expect(tokenize('a~r~b[E]c~n~d~w~e~s~f')).toEqual([
    { text: 'a' },
    { text: 'b', colour: 'red' },
    { text: 'E', key: true },
    { text: 'c\nd', colour: 'red' },
    { text: 'e', colour: 'white' },
    { text: 'f' },
  ]);
});

it.each(['E', 'e', '1', 'F5', 'F12', 'SPACE', 'Enter', 'LSHIFT', 'LEFT ALT', 'PAGE UP', 'NUMPAD 4', 'LMB'])(
  'makes [%s] a key cap',
  (name) => {
    expect(tokenize(`[${name}]`)).toEqual([{ text: name, key: true }]);
  },
);

it.each(['[LSPD]', '[]', '[12]', '[F99]', '[1/4]', '[E', 'crate[s]', '~x~', '~R~', '~r', '~~', '<b>&amp;'])(
  'leaves %s as typed',
  (text) => {
    expect(tokenize(text)).toEqual([{ text }]);
  },
);

it('finds codes inside brackets that are not a key', () => {
  expect(tokenize('[~b~LSPD~s~] [[E]]').map(({ text }) => text)).toEqual(['[', 'LSPD', '] [', 'E', ']']);
});

it('draws at most 64 marks, and the rest as plain text', () => {
  const tokens = drawnTokens(`${'[E]'.repeat(332)}~r~!`);
  expect([tokens.length, tokens[64]]).toEqual([65, { text: `${'[E]'.repeat(268)}!` }]);
});

it('loses nothing but the codes, whatever the text', () => {
  const piece = fc.constantFrom('~', '[', ']', 'r', 's', 'n', 'E', 'F5', ' ', '~g~', '[E]', 'ż', '😀', '<');
  const property = fc.property(fc.string({ unit: piece, maxLength: 300, size: 'max' }), (text) => {
    const rebuilt = tokenize(text).map((token) => (token.key ? `[${token.text}]` : token.text));
    expect(rebuilt.join('')).toBe(text.replace(/~([rgsn])~/g, (_, code) => (code === 'n' ? '\n' : '')));
  });
  fc.assert(property, { seed: 1 });
});

it.each([
  ['~r~[E] שלום', 'rtl'],
  ['12 سرقة bank', 'rtl'],
  ['Bank سرقة', 'ltr'],
  ['12:30', undefined],
])('reads the direction of %s', (text, direction) => {
  expect(directionOf(text)).toBe(direction);
});
