// What a resource asks of other resources, read from its manifest and its scripts.
import type { Manifest } from '../host/manifest';
import type { FrameworkName } from './framework-parts';

/** Qbox comes first, because a script for it may also name the qb-core that it provides. */
export const FRAMEWORK_RESOURCES: ReadonlyMap<string, FrameworkName> = new Map([
  ['qbx_core', 'qbox'],
  ['qb-core', 'qbcore'],
  ['es_extended', 'esx'],
  ['ox_core', 'ox'],
]);

const EXPORTER = /\bexports\s*(?:\.(\w+)|\[\s*['"]([\w.-]+)['"]\s*\])/g;

/** Every Lua file counts, since a script may `require` one that the manifest does not name. */
export function codeOf(manifest: Manifest): string {
  const files = new Set([
    ...manifest.files.match('**.lua'),
    ...manifest.scripts('server'),
    ...manifest.scripts('client'),
  ]);
  return [...files].map((file) => manifest.files.read(file)?.toString('latin1') ?? '').join('\n');
}

function declaredBy(manifest: Manifest): string[] {
  const scripts = [...manifest.scripts('server'), ...manifest.scripts('client')];
  return [...manifest.dependencies, ...scripts.flatMap((script) => /^@([^/]+)\//.exec(script)?.[1] ?? [])];
}

function exportersIn(code: string): string[] {
  return Array.from(code.matchAll(EXPORTER), ([, plain, quoted]) => plain ?? quoted ?? '');
}

/** The resources that one depends on, includes or calls, and those of the `candidates` that it only mentions. */
export function resourcesUsedBy(manifest: Manifest, candidates: Iterable<string>): Set<string> {
  const code = codeOf(manifest);
  // A name that is one plain word, such as lockpick, counts only at the start of an event's.
  const isNamed = (name: string): boolean =>
    new RegExp(`['"\`]${name}${/[-_]/.test(name) ? '[\'"`:]' : ':'}`, 'i').test(code);
  return new Set([...declaredBy(manifest), ...exportersIn(code), ...[...candidates].filter(isNamed)]);
}

/** What the manifest declares counts for more than what the scripts mention, which may be every framework. */
export function frameworkOf(manifest: Manifest): FrameworkName | undefined {
  const code = codeOf(manifest);
  const byEvent = [
    code.includes('QBCore:GetObject') && 'qb-core',
    code.includes('esx:getSharedObject') && 'es_extended',
  ];
  for (const named of [declaredBy(manifest), exportersIn(code), byEvent]) {
    for (const [resource, framework] of FRAMEWORK_RESOURCES) if (named.includes(resource)) return framework;
  }
  return undefined;
}
