import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { piecesOf, plainText } from '../../js/shared/text-codes';
import { directionOf } from '../../ui/model/direction';
import { drawnTokens, tokenize } from '../../ui/model/tokens';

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

it.each([
  ['R', 'red'],
  ['c', 'grey'],
  ['l', 'grey'],
  ['d', 'blue'],
  ['q', 'pink'],
  ['HUD_COLOUR_REDDARK', 'red'],
  ['hud_color_menu_yellow', 'yellow'],
  ['HC_FREEMODE', 'blue'],
  ['HC_18', 'green'],
  ['HUD_COLOUR_NET_PLAYER7', undefined],
  ['S', undefined],
])('~%s~ colours text %s', (code, colour) => {
  expect(tokenize(`~p~~${code}~a`)).toEqual([{ text: 'a', colour }]);
});

it('switches bold on and off, and breaks lines as ESX does', () => {
  expect(tokenize('a~h~b~r~c~bold~d~br~e')).toEqual([
    { text: 'a' },
    { text: 'b', bold: true },
    { text: 'c', bold: true, colour: 'red' },
    { text: 'd\ne', colour: 'red' },
  ]);
});

it('draws an input code as its key', () => {
  expect(tokenize('~INPUT_CONTEXT~', { INPUT_CONTEXT: ']' })).toEqual([{ text: ']', key: true }]);
});

it.each(['BLIP_GARAGE', 'INPUT_UNBOUND', 'INPUTGROUP_MOVE', 'PAD_A', 'ws', 'italic', 'EX_R*', 'a', '1_0', 'z'])(
  'leaves ~%s~ out, with one of its spaces',
  (code) => {
    expect(tokenize(`~${code}~ Load ~${code}~ it`)).toEqual([{ text: 'Load it' }]);
  },
);

it.each(['E', 'e', '1', 'F5', 'F12', 'SPACE', 'Enter', 'LSHIFT', 'LEFT ALT', 'PAGE UP', 'NUMPAD 4', 'LMB'])(
  'makes [%s] a key cap',
  (name) => {
    expect(tokenize(`[${name}]`)).toEqual([{ text: name, key: true }]);
  },
);

it.each([
  '[LSPD]',
  '[]',
  '[12]',
  '[F99]',
  '[1/4]',
  '[E',
  'crate[s]',
  '~5 min, ~6 km',
  '~5~',
  '~VIP~',
  '~r',
  '~~',
  '<b>&amp;',
])('leaves %s as typed', (text) => {
  expect(tokenize(text)).toEqual([{ text }]);
});

it('finds codes inside brackets that are not a key', () => {
  expect(tokenize('[~b~LSPD~s~] [[E]]').map(({ text }) => text)).toEqual(['[', 'LSPD', '] [', 'E', ']']);
});

it('draws at most 64 marks, and the rest as plain text', () => {
  const tokens = drawnTokens(`${'[E]'.repeat(332)}~r~!`);
  expect([tokens.length, tokens[64]]).toEqual([65, { text: `${'[E]'.repeat(268)}!` }]);
});

describe('whatever the text', () => {
  const parts = '~ [ ] < > / r s n h b E F5 _ ~g~ ~h~ [E] INPUT_ BLIP_ HUD_COLOUR_ __proto__ ż 😀 \ud83d \0 \n'.split(
    ' ',
  );
  const unit = fc.oneof(
    { arbitrary: fc.constantFrom(' ', ...parts), weight: 9 },
    { arbitrary: fc.string({ unit: 'binary', maxLength: 1 }), weight: 1 },
  );
  const holds = (check: (text: string) => void) =>
    fc.assert(fc.property(fc.string({ unit, maxLength: 300, size: 'max' }), check), { seed: 1 });

  it('the pieces make it up again', () =>
    holds((source) => {
      const rebuilt = piecesOf(source).map(({ text, code }) => text ?? `~${code}~`);
      expect(rebuilt.join('').toUpperCase()).toBe(source.toUpperCase());
    }));

  it('the page loses nothing but codes and space, and lays out at most 65 elements', () =>
    holds((source) => {
      const bare = (texts: (string | undefined)[]) => texts.join('').replace(/\s/g, '');
      const tokens = drawnTokens(source);
      expect(tokens.length).toBeLessThanOrEqual(65);
      expect(bare(tokens.map(({ text, key }) => (key ? `[${text}]` : text)))).toBe(
        bare(piecesOf(source).map(({ text }) => text)),
      );
    }));

  it('a blip gets one line with nothing that the game would act on', () =>
    holds((source) => void expect(plainText(source)).not.toMatch(/[~<>\n\0]| {2}/)));

  // A scan that went back over its text would need hours for these, not the test's time limit.
  it.each(['~', '~INPUT_', 'INPUT_', '[', '<a', '<a ', ' '])('a long run of "%s" is read in one pass', (run) => {
    const source = `~INPUT_${run.repeat(200_000)}`;
    expect([drawnTokens(source).length <= 65, plainText(source).includes('~')]).toEqual([true, false]);
  });
});

it.each([
  ['~r~[E] שלום', '', 'rtl'],
  ['12 سرقة the big bank', '', 'rtl'],
  ['Fleeca هو البنك التالي', '', 'rtl'],
  ['Meet the man from دبي', 'en', 'ltr'],
  ['Meet the man from دبي', 'ar', 'rtl'],
  ['Bank job', 'ar', 'ltr'],
  ['12:30', '', 'ltr'],
])('reads %s, on a server in "%s", as %s', (text, language, direction) => {
  expect(directionOf(text, language)).toBe(direction);
});
