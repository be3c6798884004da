// The SDK's types, written out so that its users need nothing else.
import { subscriptionOf } from '../shared/api/names';
import type { TableType } from '../shared/api/state';
import { EVENT_SUMMARIES, FUNCTION_SUMMARIES } from '../shared/api/summaries';
import {
  API,
  type ApiEvent,
  type ApiFunction,
  EVENTS,
  type EventName,
  type FunctionName,
  type Parameter,
  SERVER_FUNCTIONS,
} from '../shared/api/table';
import { ALIAS_TYPES, TABLE_TYPES } from '../shared/api/types';

const parameterList = (parameters: readonly Parameter[]): string =>
  parameters.map(([name, kind]) => `${name}${kind.optional ? '?' : ''}: ${kind.type}`).join(', ');

/** Programs read `counter.current` from these as a number, so the short counter comes in by a type parameter. */
const WITH_COUNTERS = /\b(ListData|Objective)\b/g;
const ANY_COUNTER = 'Counter | GoalCounter';

function tableOf({ name, fields }: TableType): string {
  const isGeneric = name.match(WITH_COUNTERS) !== null;
  const typeOf = (type: string): string => {
    // Programs read a result's `interact` as a boolean. This is one, and `interact.seconds` can be read too.
    if (name === 'TaskState' && type === 'boolean | Work') return 'boolean & Work';
    return isGeneric ? type.replace(ANY_COUNTER, 'C').replace(WITH_COUNTERS, '$1<C>') : type;
  };
  const declaration = interfaceOf(
    isGeneric ? `${name}<C extends AnyCounter = Counter>` : name,
    fields.map((field) => [field.summary, `${field.name}${field.optional ? '?' : ''}: ${typeOf(field.type)}`]),
  );
  return isGeneric
    ? `/** \`${name}<AnyCounter>\` also takes \`counter: { goal: 5 }\`. */\n${declaration}`
    : declaration;
}

/** A function that gained `options` keeps its earlier form as its last, which is the one that `bind` and `forEach` see. */
function signaturesOf(name: string, { parameters, result }: ApiFunction): string[] {
  const written = (list: string): string => `${name}(${list.replace(WITH_COUNTERS, '$1<AnyCounter>')}): ${result.type}`;
  const gainedOptions = parameters.at(-1)?.[0] === 'options' && !SERVER_FUNCTIONS.some((known) => known === name);
  if (!gainedOptions) return [written(parameterList(parameters))];
  const all = parameters.map(([parameter, kind]) => `${parameter}: ${kind.type}${kind.optional ? ' | undefined' : ''}`);
  return [written(all.join(', ')), written(parameterList(parameters.slice(0, -1)))];
}

function interfaceOf(name: string, members: [summary: string, declaration: string][]): string {
  const lines = members.map(([summary, declaration]) => `  /** ${summary} */\n  ${declaration};`);
  return `export interface ${name} {\n${lines.join('\n')}\n}`;
}

export function sdkTypes(): string {
  const functions = Object.entries<ApiFunction>(API);
  const blocks = [
    '// Generated from js/shared/api by `npm run generate`.',
    ...ALIAS_TYPES.map(({ name, summary, ts }) => `/** ${summary} */\nexport type ${name} = ${ts};`),
    `/** A counter, or its short form. */\nexport type AnyCounter = ${ANY_COUNTER};`,
    ...TABLE_TYPES.map(tableOf),
    interfaceOf(
      'Functions',
      functions.flatMap(([name, declared]) =>
        signaturesOf(name, declared).map((form): [string, string] => [FUNCTION_SUMMARIES[name as FunctionName], form]),
      ),
    ),
    interfaceOf(
      'Events',
      Object.entries<ApiEvent>(EVENTS).map(([name, { parameters }]) => [
        EVENT_SUMMARIES[name as EventName],
        `${subscriptionOf(name)}: (${parameterList(parameters)}) => unknown`,
      ]),
    ),
    `/** What each function gives when it is refused, or when taskui is not running. */\nexport const REFUSED = {\n${functions
      .map(([name, { result }]) => `  ${name}: ${JSON.stringify(result.refused)},`)
      .join('\n')}\n} as const;`,
  ];
  return `${blocks.join('\n\n')}\n`;
}
