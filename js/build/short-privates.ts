// A minifier keeps the names of properties. Nothing outside a class can name its private members, so those can be short.
import { readFile } from 'node:fs/promises';
import type { Options } from 'tsup';
import ts from 'typescript';

/** The ending that tells the minifier which names it may change. */
const MARK = '$private';

type Insertion = [position: number, text: string];

const isThis = (node: ts.Node | undefined): boolean => node?.kind === ts.SyntaxKind.ThisKeyword;

const isPrivate = (node: ts.Declaration): boolean =>
  (ts.getCombinedModifierFlags(node) & (ts.ModifierFlags.Private | ts.ModifierFlags.Static)) ===
  ts.ModifierFlags.Private;

function descendantsOf(node: ts.Node, found: ts.Node[] = []): ts.Node[] {
  node.forEachChild((child) => {
    found.push(child);
    descendantsOf(child, found);
  });
  return found;
}

/** Whether `this` is the instance there, and not an inner function's or class's own. */
function seesInstance(node: ts.Node, owner: ts.Node): boolean {
  const binds = (above: ts.Node): boolean =>
    (ts.isFunctionLike(above) && !ts.isArrowFunction(above)) || ts.isPropertyDeclaration(above);
  return ts.findAncestor(node, binds)?.parent === owner;
}

/** What marks one member. Nothing, if another object has a property of that name here: it could be another instance. */
function insertionsFor(name: ts.Identifier, owner: ts.ClassDeclaration, nodes: ts.Node[]): Insertion[] {
  const insertions: Insertion[] = [[name.end, MARK]];
  const { text, parent: member } = name;
  const body = ts.isConstructorDeclaration(member.parent) ? member.parent.body : undefined;
  if (body) insertions.push([body.getStart() + 1, `let ${text} = ${text}${MARK};`]);

  for (const node of nodes) {
    if (node === name || !(ts.isIdentifier(node) || ts.isStringLiteralLike(node)) || node.text !== text) continue;
    const { parent } = node;
    const isKey = ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === node;
    if (ts.isPropertyAccessExpression(parent) && parent.name === node) {
      if (!isThis(parent.expression) || !seesInstance(node, owner)) return [];
      insertions.push([node.end, MARK]);
    } else if (isKey && ts.isObjectBindingPattern(parent.parent)) {
      if (!isThis(parent.parent.parent.initializer) || !seesInstance(node, owner)) return [];
      insertions.push([node.end, parent.propertyName ? MARK : `${MARK}: ${text}`]);
    } else if (ts.isStringLiteralLike(node) || parent.parent === owner) return [];
    else if (body && node.pos > name.pos && node.end <= body.pos) return [];
  }
  return insertions;
}

export function withMarkedPrivates(source: string): string {
  const file = ts.createSourceFile('source.ts', source, ts.ScriptTarget.Latest, true);
  const insertions = file.statements.filter(ts.isClassDeclaration).flatMap((owner) => {
    const nodes = descendantsOf(owner);
    const members = owner.members.flatMap((member): readonly ts.NamedDeclaration[] =>
      ts.isConstructorDeclaration(member) ? member.parameters : [member],
    );
    return members
      .filter(isPrivate)
      .flatMap(({ name }) => (name && ts.isIdentifier(name) ? insertionsFor(name, owner, nodes) : []));
  });
  return insertions
    .sort(([a], [b]) => b - a)
    .reduce((text, [position, inserted]) => text.slice(0, position) + inserted + text.slice(position), source);
}

export const shortPrivates: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'short-privates',
  setup(build): void {
    build.initialOptions.mangleProps = /\$private$/;
    build.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const source = await readFile(path, 'utf8');
      return source.includes('private ') ? { contents: withMarkedPrivates(source), loader: 'ts' } : undefined;
    });
  },
};
