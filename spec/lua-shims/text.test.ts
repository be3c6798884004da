// Text from files that were not saved as UTF-8. The sentences are model-written.
import { expect, test } from 'vitest';
import { codePageOf } from '../../js/server/code-page';
import { ALL_WAYS, callerOf, startServer } from '../support/server';

/** Many hold bytes that are valid UTF-8 by accident. */
const SENTENCES: Record<number, string[]> = {
  1250: [
    'Weź łom',
    'PÓŁNOC: ŻÓŁTY WÓZ',
    'Zvlášť těžký plášť',
    'MŮŽE BÝT TĚŽKÉ',
    'MĘŻCZYZNA ucieka z łupem',
    'Törd fel a széfet, őrök',
    'ÎŞI ia maşina',
  ],
  1251: [
    'Сейф',
    'Всё готово, берите её»',
    'Её машина',
    'Ні, це твої дії',
    'Відкрий сейф',
    'ЦІЛІ: Рівень 2, Гілка',
    'СЕЙФ№1 «БАНК»',
    'Чёрный вход',
  ],
  1252: ['„Spaß“ «\u00a0café\u00a0» €', 'LE CAFÉ\u00a0: fermé', '»Gruß« aus Köln', 'NÃO HÁ saída'],
  1253: ['Άνοιξε το χρηματοκιβώτιο', 'ΣΤΗΝ «ΤΡΑΠΕΖΑ»', 'Σ’ αυτό το σημείο'],
  1254: ['Kasayı aç, çıkışa koş', 'KOÇ’UN ÇANTASI', 'DAĞ’A git, İş bitti'],
  1255: ['פרוץ את הכספת', 'הבנק… עכשיו'],
  1256: ['افتح الخزنة، ثم اهرب', 'هل أنت مستعد؟'],
  1257: ['Atidaryk seifą, bėk į šiaurę', 'Atslēdz durvis', 'Põgene öösel'],
};

const NAMES = [
  'José',
  'Łukasz Żak',
  'João',
  'Ştefan',
  'Юля',
  'Иван и Оля',
  'Νίκος',
  'دانا',
  'דנה',
  '李明',
  'Nguyễn',
  '🚚',
  '5 €',
];

/** As a Lua literal. */
function saved(text: string, page: number) {
  const high = new TextDecoder(`windows-${page}`).decode(
    Uint8Array.from({ length: 128 }, (_, index) => 128 + index),
    { stream: true },
  );
  return `'${text.replace(/[^ -~]/g, (letter) => `\\${128 + high.indexOf(letter)}`)}'`;
}

const titleOf = (text: string) => `api.Get(api.Create { title = ${text} }).title`;

test.each(Object.keys(SENTENCES).map(Number))('Windows-%i is read, alone and joined to UTF-8', async (page) => {
  const { sim, ask } = await startServer({ way: 'include', convars: { 'taskui:codePage': page } });
  const cases = SENTENCES[page].flatMap((text) => [
    [saved(text, page), text],
    ...NAMES.map((name) => [`'${name}: ' .. ${saved(text, page)} .. ' ${name}'`, `${name}: ${text} ${name}`]),
  ]);
  expect(ask(`{ ${cases.map(([lua]) => titleOf(lua)).join()} }`)).toEqual(cases.map(([, text]) => text));
  expect(sim.console).toEqual([expect.stringMatching(new RegExp(`^\\[taskui\\] depot: .*Windows-${page}.*as UTF-8$`))]);
});

test('a name right between legacy quotes, an id, and a byte that the page lacks', async () => {
  const { ask } = await startServer({ convars: { 'taskui:codePage': 1251 } });
  const id = saved('сейф', 1251);
  const quoted = `${saved('Игрок «', 1251)} .. 'Юля' .. ${saved('»', 1251)}`;
  const lua = `{ ${titleOf(quoted)}, open { id = ${id} }, api.Exists(${id}), api.Exists('сейф'), ${titleOf("'a\\x98b'")} }`;
  expect(ask(lua)).toEqual(['Игрок «Юля»', 'сейф', true, true, 'a\ufffdb']);
});

test('UTF-8 is kept whole and gets no line, even when it is too long', async () => {
  const { sim, ask } = await startServer({ convars: { 'taskui:codePage': 1250 } });
  expect(ask(titleOf("'مهمة 任务 ߓ PӣNOC'"))).toBe('مهمة 任务 ߓ PӣNOC');
  ask("api.Create { title = ('任'):rep(2000) }");
  expect(sim.console).toEqual([expect.stringContaining('title must be at most')]);
});

test("every way in, on both sides, reads the page of the server's language and is told once", async () => {
  const { sim, join } = await startServer({ convars: { 'txAdmin-locale': 'pl' } });
  const twice = `return { ${titleOf(saved('łom', 1250))}, ${titleOf(saved('żuraw', 1250))} }`;
  for (const [index, way] of ALL_WAYS.entries()) {
    sim.start(`way${index}`, callerOf(way));
    expect(sim.lua(`way${index}`, twice)).toEqual(['łom', 'żuraw']);
  }
  expect(sim.console).toEqual(
    ALL_WAYS.map((_, index) => expect.stringContaining(`way${index}: its text is not UTF-8`)),
  );

  const clientLua = `read = {} for _, way in ipairs { TaskUI, exports.cc_lib:GetLib().TaskUI } do
    api = way read[#read + 1] = ${titleOf(saved('łom', 1250))} end`;
  sim.start('job', { manifest: "client_script '@taskui/lua-shims/init.lua'", clientLua });
  const player = join();
  expect([player.lua('job', 'return read'), player.console]).toEqual([
    ['łom', 'łom'],
    [expect.stringContaining('job: its text is not UTF-8, so Windows-1250')],
  ]);
});

test('the page follows a framework that starts later', async () => {
  const { sim, ask } = await startServer({ way: 'include', convars: { qb_locale: 'pl' } });
  sim.startFramework('qbcore');
  sim.advance(100);
  expect(ask(titleOf(saved('łom', 1250)))).toBe('łom');
});

test('a language gives its page, with or without a region', () => {
  expect(['tr', 'pt-BR', 'RU_ru', 'el', 'lt', 'he', 'fa', 'ja', ''].map(codePageOf)).toEqual([
    1254, 1252, 1251, 1253, 1257, 1255, 1256, 1252, 1252,
  ]);
});
