export interface Table {
  title: string;
  head: string[];
  rows: string[][];
  /** What missed its target. */
  missed: string[];
}

export interface Target {
  measure: string;
  value: number;
  limit: number;
  /** The limit is the least that meets the target. */
  atLeast?: boolean;
  unit?: string;
  /** What the figure was worked out from. */
  detail?: string;
  /** It is known to miss `limit`, and fails the run only past this other one. */
  knownMiss?: { why: string; limit: number };
  /** Each tick's time. That of a tick in which garbage was collected is unknown. */
  ticks?: (number | undefined)[];
}

/** How many times slower this machine is than the one that the targets of time are for. See machine.ts. */
const SLOWNESS = Number(process.env.BENCH_SLOWNESS ?? 1);

export const limitHere = ({ limit, unit }: Target): number =>
  unit === 'ms' || unit === 'µs' ? limit * SLOWNESS : limit;

const isMet = (target: Target): boolean =>
  target.atLeast ? target.value >= target.limit : target.value <= limitHere(target);
export const passes = (target: Target): boolean => isMet({ ...target, limit: target.knownMiss?.limit ?? target.limit });

/** Three significant digits, and every digit of a whole number. */
export function figure(value: number, unit = ''): string {
  const digits = Math.abs(value) >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 };
  return value.toLocaleString('en-US', digits) + (unit === '' || unit === 'x' || unit === '%' ? unit : ` ${unit}`);
}

function verdictOn(target: Target): string {
  const { knownMiss, unit } = target;
  if (isMet(target)) return target.atLeast || target.value <= target.limit ? 'yes' : 'yes, allowing for this machine';
  if (!knownMiss) return '**no**';
  const limit = figure(limitHere({ ...target, limit: knownMiss.limit }), unit);
  return passes(target) ? `known miss, within ${limit}: ${knownMiss.why}` : `**no**, and past ${limit}`;
}

function wordsFor(target: Target): string {
  const { limit, atLeast, unit } = target;
  const here = limitHere(target) === limit ? '' : ` (${figure(limitHere(target), unit)} here)`;
  return limit === 0 ? '0' : `at ${atLeast ? 'least' : 'most'} ${figure(limit, unit)}${here}`;
}

export function targetTable(title: string, targets: Target[]): Table {
  return {
    title,
    head: ['Measure', 'Result', 'Target', 'Met'],
    rows: targets.map((target) => [
      target.measure,
      figure(target.value, target.unit) + (target.detail ? ` (${target.detail})` : ''),
      wordsFor(target),
      verdictOn(target),
    ]),
    missed: targets.filter((target) => !passes(target)).map(({ measure }) => measure),
  };
}

export function verdict(ours: number, theirs: number): string {
  const factor = Math.max(ours, theirs) / Math.min(ours, theirs);
  const winner = ours < theirs ? 'taskui' : '**baseline**';
  if (ours === theirs || factor < 1.1) return 'about even';
  return Number.isFinite(factor) ? `${winner}, ${figure(factor, 'x')}` : winner;
}

/** Sets costs side by side, and says which design has the lower. */
export function comparison<Name extends string>(
  title: string,
  results: Record<'taskui' | 'baseline', Record<Name, number>>,
  rows: [name: NoInfer<Name>, label: string, unit: string][],
): Table {
  return {
    title,
    head: ['Measure', 'taskui', 'Baseline', 'Lower'],
    rows: rows.map(([name, label, unit]) => {
      const [ours, theirs] = [results.taskui[name], results.baseline[name]];
      return [label, figure(ours, unit), figure(theirs, unit), verdict(ours, theirs)];
    }),
    missed: [],
  };
}

export function markdown({ title, head, rows }: Table): string {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  return `### ${title}\n\n${lines.join('\n')}\n`;
}
