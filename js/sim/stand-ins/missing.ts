// Replaces what an author's resource needs, and the simulator lacks, by things that do nothing.
import { readFileSync } from 'node:fs';
import type { FileSource } from '../host/files';
import { MANIFEST_FILES, type Manifest } from '../host/manifest';
import { scriptPath } from '../host/package-files';
import { exportCallsOf, includesOf, type Reference } from './needs';
import type { Server } from './server';

const PRELUDE_FILE = 'playground/stand-ins.lua';
const EXPORTS_RESOURCE = 'stand_ins';
const MANIFEST_PREFIX = `dependency '${EXPORTS_RESOURCE}' shared_script '${PRELUDE_FILE}' `;

/** A mistyped export of these must fail as it would in the game. */
const COMPLETE = ['taskui', 'cc_lib'];

/** It answers by event, so a script that asks whether such a resource runs is still told that it does not. */
const ANSWER_EXPORTS = `
local function answer(resource, name)
  local event, exists = ('__cfx_export_%s_%s'):format(resource, name), false
  TriggerEvent(event, function() exists = true end)
  if not exists then AddEventHandler(event, function(give) give(function() end) end) end
end`;

function standInForExports(sim: Server, manifest: Manifest): string[] {
  const calls = exportCallsOf(manifest).filter(({ resource }) => ![...COMPLETE, manifest.name].includes(resource));
  const lua = [ANSWER_EXPORTS, ...calls.map(({ resource, name }) => `answer('${resource}', '${name}')`)].join('\n');
  sim.start(EXPORTS_RESOURCE, { serverLua: lua, clientLua: lua });
  return calls
    .filter(({ resource }) => sim.state(resource) === 'missing')
    .map(({ resource, name }) => `exports.${resource}:${name}`);
}

const pathOf = ({ resource, name }: Reference): string => `@${resource}/${name}`;

/** Files to lay over the folder, in memory: the prelude, an empty file for each include, and a manifest naming them. */
function overlay(manifest: Manifest, absent: Reference[], prelude: string): FileSource['files'] {
  const manifestFile = MANIFEST_FILES.find((file) => manifest.files.read(file)) ?? '';
  // Latin-1 gives back the bytes that it was given, whatever their encoding.
  let text = manifest.files.read(manifestFile)?.toString('latin1') ?? '';
  const resources = absent.map(({ resource }) => `'${resource}'`).join(', ');
  const files: FileSource['files'] = { [PRELUDE_FILE]: prelude.replace('--[[ absent ]]', resources) };
  for (const include of absent) {
    const empty = `playground/${include.resource}/${include.name}`;
    files[empty] = '';
    text = text.replaceAll(pathOf(include), () => empty);
  }
  // On the first line, less its byte-order mark, so that no line number changes.
  files[manifestFile] = Buffer.from(text.replace(/^(\xef\xbb\xbf)?/, MANIFEST_PREFIX), 'latin1');
  return files;
}

/** Starts the resource in a folder, and names what was stood in for. */
export function startWithStandIns(sim: Server, name: string, folder: string): string[] {
  const prelude = readFileSync(scriptPath('stand-ins', 'missing.lua'), 'utf8');
  const manifest = sim.add(name, folder);
  const isMissing = (resource: string): boolean => sim.state(resource) === 'missing';
  const exports = standInForExports(sim, manifest);
  const includes = includesOf(manifest).filter(
    ({ resource, name: file }) =>
      !COMPLETE.includes(resource) && (isMissing(resource) || !sim.manifest(resource).files.read(file)),
  );
  const dependencies = manifest.dependencies.filter(isMissing);
  for (const dependency of dependencies) sim.start(dependency, {});
  sim.start(name, { folder, files: overlay(manifest, includes, prelude) });
  return [...new Set([...dependencies, ...includes.map(pathOf), ...exports])];
}
