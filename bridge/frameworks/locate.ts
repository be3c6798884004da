import { type Foreign, findExport, isRunning, namesOf, runningAs } from '../../js/cfx/resources';
import type { FrameworkName } from '../../js/shared/convars';
import type { Adapter, OpenFramework } from './adapter';
import { esx } from './esx';
import { none } from './none';
import { ox } from './ox';
import { qbcore } from './qbcore';
import { qbox } from './qbox';

/** In the order of detection: Qbox also answers to `qb-core`. */
export const ADAPTERS = [qbox, qbcore, esx, ox];

/** The owner's two convars. */
export interface Choice {
  framework: FrameworkName | 'auto';
  frameworkResource: string | undefined;
}

export interface Located {
  adapter: Adapter;
  /** Absent when the framework cannot be read, and its events are all there is to go by. */
  core?: OpenFramework;
  /** The names under which the core runs. */
  names: string[];
  problem?: string;
}

function candidatesOf({ framework }: Choice): Adapter[] {
  return ADAPTERS.filter(({ name }) => framework === 'auto' || framework === name);
}

/** Whether the start or stop of this resource can change what `locate` finds. */
export function concerns(choice: Choice, resource: string): boolean {
  const wanted = candidatesOf(choice).flatMap(({ resources }) => choice.frameworkResource ?? resources);
  return namesOf(resource).some((name) => wanted.includes(name));
}

function exportOf(names: string[], exportName: string): Foreign | undefined {
  for (const name of names) {
    const exported = findExport(name, exportName);
    if (exported) return exported;
  }
  return undefined;
}

/** A renamed core's exports are under its folder's name, and a bridge's under the name that it provides. */
export function locate(choice: Choice): Located {
  const { frameworkResource } = choice;
  for (const adapter of candidatesOf(choice)) {
    const folders = (frameworkResource ? [frameworkResource] : adapter.resources).flatMap(runningAs);
    const names = [...new Set(folders.flatMap(namesOf))];
    const core = names.length > 0 && adapter.open((exportName) => exportOf(names, exportName));
    if (core) return { adapter, core, names };
  }
  return unreadable(choice);
}

function unreadable(choice: Choice): Located {
  const { framework, frameworkResource } = choice;
  const adapter = candidatesOf(choice).find(
    ({ resources: [usual = ''] }) => framework !== 'auto' || (!frameworkResource && isRunning(usual)),
  );
  const folder = frameworkResource ?? adapter?.resources[0];
  if (!folder || framework === 'none') return { adapter: none, names: [] };
  const subject = framework === 'auto' ? 'the framework' : `taskui:framework is ${framework}, which`;
  const [cause, remedy] = isRunning(folder)
    ? ['does not have the functions that taskui calls', 'Check taskui:framework and taskui:frameworkResource']
    : ['is not running', "Start it, or set taskui:frameworkResource to the core's folder"];
  return { adapter: adapter ?? none, names: [], problem: `${subject} cannot be read: ${folder} ${cause}. ${remedy}` };
}
