import ts from 'typescript';
import { expect, test } from 'vitest';
import { withMarkedPrivates } from '../../js/build/short-privates';

function run(source: string): unknown {
  const { outputText } = ts.transpileModule(source, { compilerOptions: { target: ts.ScriptTarget.ES2021 } });
  return new Function(`${outputText}; return new Box(4).open();`)();
}

test.each([
  ['a field and a method', 'private n = 2; private twice() { return this.n * 2; } open() { return this.twice(); }', 4],
  [
    'a parameter',
    'sum = this.n + 1; constructor(private n: number) { this.sum += { n }.n - n; } open() { return this.sum + this.n; }',
    0,
  ],
  [
    'a parameter in its body',
    'sum = 0; constructor(private n: number) { this.sum = n; } open() { return this.sum + this.n; }',
    3,
  ],
  [
    'destructuring',
    'private a = 1; private b = 2; open() { const { a = 9, b: c } = this; return [a, c].map(() => this.a + c); }',
    5,
  ],
  ['another instance', 'private n = 1; open() { return new Box().n + this.n; }', 0],
  ['a name in quotes', "private n = 1; open() { return this['n']; }", 0],
  [
    "an inner object's own this",
    'private n = 1; open() { return { n: 5, get() { return this.n; } }.get() + this.n; }',
    0,
  ],
  ['a later default', 'constructor(private n: number, readonly m = n + 1) {} open() { return this.n + this.m; }', 0],
  [
    'a getter with its setter',
    'v = 0; private get n() { return this.v; } private set n(v) { this.v = v; } open() { this.n = 3; return this.n; }',
    0,
  ],
])('%s behaves as it did', (_, members, marks) => {
  const source = `class Box { ${members} }`;
  const marked = withMarkedPrivates(source);
  expect([run(marked), marked.split('$private').length - 1]).toEqual([run(source), marks]);
});
