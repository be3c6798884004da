// The Windows code page in which a server's authors are likely to have saved a file that is not UTF-8.

/** With the country codes that some frameworks use for a language. Serbian servers write in Latin letters. */
const LANGUAGES: Record<number, string> = {
  1250: 'bs cs cz hr hu pl ro rs si sk sl sq sr',
  1251: 'be bg kk ky mk mn ru tt ua uk',
  1253: 'el gr',
  1254: 'az tr',
  1255: 'he',
  1256: 'ar fa ur',
  1257: 'ee et lt lv',
};

const WESTERN = 1252;

export function codePageOf(language: string): number {
  const [code = ''] = language.toLowerCase().split(/[-_]/);
  return Number(Object.entries(LANGUAGES).find(([, codes]) => codes.split(' ').includes(code))?.[0] ?? WESTERN);
}
