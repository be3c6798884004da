// The Windows code pages as Lua modules. A page is its number, then the characters of its bytes from 0x80 up.
const PAGES = [1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257];

function pageText(page: number): string {
  const bytes = Uint8Array.from({ length: 128 }, (_, index) => 0x80 + index);
  // Streaming, because some releases of Node otherwise decode windows-1252 as Latin-1.
  const characters = new TextDecoder(`windows-${page}`).decode(bytes, { stream: true });
  // A byte that the page leaves unassigned is decoded as a control character.
  return `'${page}${characters.replace(/[\u0080-\u009f]/g, '\ufffd')}'`;
}

/** The server has them all, and passes on the one in use. */
export const codePagesModule = (): string =>
  `return { ${PAGES.map((page) => `[${page}] = ${pageText(page)}`).join(', ')} }`;

export const westernPageModule = (): string => `return ${pageText(1252)}`;
