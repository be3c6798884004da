import type { PageMessage, Sim } from '../sim/index';
import { WITH_INCLUDE } from './heist';
import type { ConsoleLine } from './protocol';
import { type Convars, DEBUG } from './settings';

export interface Outlet {
  pageMessage(seat: number, message: PageMessage): void;
  print(kind: ConsoleLine['kind'], text: string): void;
}

const IDLE_NATIVE = /\[stand-ins\] (\w+) does nothing here/;
const LOGGED_CALL = /\[taskui\] debug: [^:]+: \w+\(/;
const NO_INCLUDE = /global 'TaskUI'|@taskui\/\S+ there is no such file/;
const INCLUDE_ADVICE = `TaskUI needs this line in fxmanifest.lua, before your own scripts: ${WITH_INCLUDE}`;

/** Colour code 1 is red, and 3 yellow. */
function kindOf(line: string): ConsoleLine['kind'] {
  if (line.includes('^1')) return 'error';
  if (line.includes('^3')) return 'warning';
  return line.includes('[stand-ins] ') ? 'note' : 'output';
}

/** Sorts what the server and the games print, for the page's console. */
export class Output {
  /** The first of the errors that may explain an empty screen, or advice on how to fix it. */
  problem: string | undefined;
  #isFromStart = false;

  constructor(
    private readonly sim: Sim,
    private readonly convars: Convars,
    private readonly outlet: Outlet,
  ) {}

  /** The playground turns `taskui:debug` on for the mistakes that it reports. Its log of calls is for those who ask. */
  #isNoise(line: string): boolean {
    if (LOGGED_CALL.test(line)) return !/^(true|1)$/i.test(this.convars.get(DEBUG)?.value ?? '');
    // The page lists these.
    return this.sim.unknownNatives.includes(IDLE_NATIVE.exec(line)?.[1] ?? '');
  }

  /** An error at the start stays until a list appears. */
  keepProblem(): void {
    this.#isFromStart = this.problem !== undefined;
  }

  clearProblem(): void {
    this.problem = undefined;
    this.#isFromStart = false;
  }

  dropPassingProblem(): void {
    if (!this.#isFromStart) this.clearProblem();
  }

  print(line: string): void {
    if (this.#isNoise(line)) return;
    const [kind, text] = [kindOf(line), line.replace(/\^\d/g, '')];
    this.outlet.print(kind, text);
    if (kind !== 'error' || this.problem === INCLUDE_ADVICE) return;
    this.problem ??= `There is no list, and the first error was: ${text}`;
    if (!NO_INCLUDE.test(text)) return;
    this.problem = INCLUDE_ADVICE;
    this.outlet.print('warning', INCLUDE_ADVICE);
  }
}
