// A minifier keeps the names of properties. One that no script, message, page or library shares can be short in all of a bundle.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Options } from 'tsup';
import ts from 'typescript';

/** What is declared only here never leaves the client's script. */
const INSIDE = /js.(core|hud)./;
/** Lua, and not TypeScript, makes or calls the methods that are declared here. */
const SHARED_WITH_LUA = 'shim.ts';

function filesIn(folder: string, pattern: RegExp): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names.filter((name) => pattern.test(name)).map((name) => join(folder, name));
}

/** Every word before a colon or a bracket in the typings of JavaScript and of FiveM's runtime. */
function builtInNames(): string[] {
  const files = filesIn(dirname(ts.getDefaultLibFilePath({})), /^lib\.es.*\.d\.ts$/);
  const texts = [...files, 'node_modules/@citizenfx/client/index.d.ts'].map((file) => readFileSync(file, 'utf8'));
  return texts.flatMap((text) => text.match(/\w+(?=\??[:(<])/g) ?? []);
}

function isMethod(node: ts.Node): boolean {
  if (ts.isPropertySignature(node)) return Boolean(node.type && ts.isFunctionTypeNode(node.type));
  return ts.isMethodSignature(node) || (ts.isMethodDeclaration(node) && ts.isClassLike(node.parent));
}

/** The names that these sources declare as methods, or inside as data, and that are in no string and no outside data. */
export function internalNames(sources: [file: string, text: string][]): string[] {
  const [names, kept] = [new Set<string>(), new Set(builtInNames())];
  for (const [file, text] of sources) {
    const visit = (node: ts.Node): void => {
      const { name } = node as ts.NamedDeclaration;
      const isData = ts.isPropertySignature(node) || ts.isPropertyDeclaration(node);
      // The keys of the API's tables are what scripts write.
      const isKey =
        (ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node)) && file.includes('shared');
      if (name && ts.isIdentifier(name) && (isMethod(node) || isData || isKey)) {
        const isInternal = isMethod(node) ? !file.endsWith(SHARED_WITH_LUA) : INSIDE.test(file);
        (isInternal ? names : kept).add(name.text);
      }
      // An export keeps its name, and `import * as` reads it as a property.
      if (ts.isNamespaceImport(node))
        for (const used of text.match(new RegExp(`(?<=\\b${node.name.text}\\.)\\w+`, 'g')) ?? []) kept.add(used);
      // The table of results marks a name that may be absent with a question mark.
      if (ts.isStringLiteralLike(node) && !ts.isLiteralTypeNode(node.parent)) kept.add(node.text.replace(/\?$/, ''));
      node.forEachChild(visit);
    };
    visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));
  }
  return [...names].filter((name) => !kept.has(name));
}

export const shortNames = (folders: string[]): NonNullable<Options['esbuildPlugins']>[number] => ({
  name: 'short-names',
  setup({ initialOptions: options }): void {
    const names = internalNames(
      folders.flatMap((folder) => filesIn(folder, /\.ts$/)).map((file) => [file, readFileSync(file, 'utf8')]),
    );
    options.mangleProps = new RegExp([`^(${names.join('|')})$`, options.mangleProps?.source].filter(Boolean).join('|'));
  },
});
