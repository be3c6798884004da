// What a resource asks of other resources, read from its manifest and its scripts.
import type { Manifest } from '../host/manifest';
import type { FrameworkName } from './frameworks';

export interface Reference {
  resource: string;
  /** A file, or an export. */
  name: string;
}

/** Qbox comes first, because a script for it may also name the qb-core that it provides. */
const FRAMEWORK_RESOURCES = new Map<string, FrameworkName>([
  ['qbx_core', 'qbox'],
  ['qb-core', 'qbcore'],
  ['es_extended', 'esx'],
  ['ox_core', 'ox'],
]);

const INCLUDE = /^@(?<resource>[\w.-]+)\/(?<name>.+)$/;
const EXPORT_CALL = /\bexports\s*(?:\.(?<plain>\w+)|\[\s*['"](?<quoted>[\w.-]+)['"]\s*\])\s*[:.]\s*(?<name>\w+)/g;

function scriptsOf(manifest: Manifest): string[] {
  return [...new Set([...manifest.scripts('server'), ...manifest.scripts('client')])];
}

export function includesOf(manifest: Manifest): Reference[] {
  return scriptsOf(manifest).flatMap((script) => {
    const { resource, name } = INCLUDE.exec(script)?.groups ?? {};
    return resource && name ? [{ resource, name }] : [];
  });
}

export function exportCallsOf(manifest: Manifest): Reference[] {
  const code = scriptsOf(manifest).map((script) => manifest.files.read(script)?.toString('latin1') ?? '');
  return [...code.join('\n').matchAll(EXPORT_CALL)].map(({ groups = {} }) => ({
    resource: groups.plain ?? groups.quoted ?? '',
    name: groups.name ?? '',
  }));
}

/** What the manifest declares counts for more than what the scripts mention, which may be every framework. */
export function frameworkOf(manifest: Manifest): FrameworkName | undefined {
  const resourcesOf = (references: Reference[]): string[] => references.map(({ resource }) => resource);
  const declared = [...manifest.dependencies, ...resourcesOf(includesOf(manifest))];
  for (const named of [declared, resourcesOf(exportCallsOf(manifest))]) {
    for (const [resource, framework] of FRAMEWORK_RESOURCES) if (named.includes(resource)) return framework;
  }
  return undefined;
}
