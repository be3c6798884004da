// Where each stand-in's files are. cores/ has the frameworks as every simulator runs them, and resources/ all the rest.
import { type FileSource, Files, type ResourceSource } from '../host/files';
import { scriptPath } from '../host/package-files';

/** The real resources that each folder under resources/ stands in for. */
const STANDS_FOR: Record<string, string> = {
  oxmysql: 'oxmysql mysql-async ghmattimysql',
  ox_lib: 'ox_lib',
  PolyZone: 'PolyZone',
  ox_target: 'ox_target',
  'qb-target': 'qb-target qtarget',
  ox_inventory: 'ox_inventory',
  'qb-inventory': 'qb-inventory ps-inventory lj-inventory',
  'qb-menu': 'qb-menu',
  'qb-input': 'qb-input',
  'qb-interior': 'qb-interior',
  ox_doorlock: 'ox_doorlock',
  esx_addonaccount: 'esx_addonaccount',
  skinchanger: 'skinchanger esx_skin',
  lockpicks: 'lockpicks',
  dispatch: 'cd_dispatch qs-dispatch',
  progressbar: 'progressbar progressBars mythic_progbar pogressBar rprogress esx_progressbar',
  notifications: 'mythic_notify okokNotify pNotify',
  minigames: `ps-ui qb-minigames qb-skillbar qb-lockpick qb-lock bl_ui boii_minigames glow_minigames SN-Hacking
    memorygame mhacking datacrack safecracker pd-safe lockpick t3_lockpick utk_fingerprint ultra-voltlab
    howdy-hackminigame`,
};

/** The folder of each resource that has a stand-in, frameworks aside. */
export const STAND_INS: ReadonlyMap<string, string> = new Map(
  Object.entries(STANDS_FOR).flatMap(([folder, names]) =>
    names.split(/\s+/).map((name): [string, string] => [name, scriptPath('stand-ins', 'resources', folder)]),
  ),
);

function filesIn(...path: string[]): FileSource['files'] {
  const files = new Files(scriptPath('stand-ins', ...path));
  return Object.fromEntries(files.match('**').map((name) => [name, files.read(name) ?? '']));
}

/** Later layers replace earlier ones' files. Qbox is laid over QBCore. */
export function frameworkSource(resource: string, hasStandIns: boolean): ResourceSource {
  const names = resource === 'qbx_core' ? ['qb-core', resource] : [resource];
  const layers = (hasStandIns ? ['cores', 'resources'] : ['cores']).flatMap((kind) =>
    names.map((name) => filesIn(kind, name)),
  );
  return { files: Object.assign({}, ...layers) };
}

/** Without the other stand-ins, no game needs a part of it. */
export function inventorySource(resource: string, hasStandIns: boolean): ResourceSource {
  const folder = scriptPath('stand-ins', 'resources', resource);
  return { folder, files: hasStandIns ? {} : { 'fxmanifest.lua': "server_script 'shared.lua'" } };
}

export const VEHICLE_KEYS: ResourceSource = { folder: scriptPath('stand-ins', 'resources', 'vehiclekeys'), files: {} };

export const PARTIES: ResourceSource = { folder: scriptPath('stand-ins', 'resources', 'parties'), files: {} };
