import { describe, expect, it } from 'vitest';
import { clientSettings } from '../../js/server/settings';
import { readConfig } from '../../js/shared/convars';
import { type AllMessages, LOCALES } from '../../js/shared/locales';
import { en } from '../../js/shared/locales/en';

/** Placeholders, colour codes, key caps and commands: what a translation must leave alone. */
const fixedParts = (text: string) => text.match(/\{\w+\}|~\w~|\[\w+\]|\/taskhud show/g) ?? [];

it('has the sixteen languages', () => {
  expect(Object.keys(LOCALES)).toEqual('en de fr es pt it nl pl tr cs hu ro sv da ru ar'.split(' '));
});

describe.each(Object.entries(LOCALES))('%s', (_, messages) => {
  it('has the keys of English, none of them empty', () => {
    expect(Object.keys(messages).sort()).toEqual(Object.keys(LOCALES.en).sort());
    expect(Object.values(messages).filter((text) => !text.trim())).toEqual([]);
  });

  it('keeps every placeholder and code', () => {
    for (const [key, english] of Object.entries(LOCALES.en)) {
      expect(fixedParts(messages[key as keyof AllMessages]), key).toEqual(fixedParts(english));
    }
  });
});

it('sends a client only its own words, and none if they are the English that it has', () => {
  const config = readConfig(() => '', expect.unreachable);
  const sent = (words: AllMessages) => clientSettings(config, 'en', words, '+toggle').words;
  expect(Object.keys(sent(LOCALES.de) ?? {})).toEqual(Object.keys(en));
  expect(sent({ ...LOCALES.en, gateBusy: 'Taken' })).toBeNull();
});
