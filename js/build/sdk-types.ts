// The SDK's types, written out so that its users need nothing else.
import { subscriptionOf } from '../shared/api/names';
import { EVENT_SUMMARIES, FUNCTION_SUMMARIES } from '../shared/api/summaries';
import {
  API,
  type ApiEvent,
  type ApiFunction,
  EVENTS,
  type EventName,
  type FunctionName,
  type Parameter,
} from '../shared/api/table';
import { ALIAS_TYPES, TABLE_TYPES } from '../shared/api/types';

const parameterList = (parameters: readonly Parameter[]): string =>
  parameters.map(([name, kind]) => `${name}${kind.optional ? '?' : ''}: ${kind.type}`).join(', ');

function interfaceOf(name: string, members: [summary: string, declaration: string][]): string {
  const lines = members.map(([summary, declaration]) => `  /** ${summary} */\n  ${declaration};`);
  return `export interface ${name} {\n${lines.join('\n')}\n}`;
}

export function sdkTypes(): string {
  const functions = Object.entries<ApiFunction>(API);
  const blocks = [
    '// Generated from js/shared/api by `npm run generate`.',
    ...ALIAS_TYPES.map(({ name, summary, ts }) => `/** ${summary} */\nexport type ${name} = ${ts};`),
    ...TABLE_TYPES.map(({ name, fields }) =>
      interfaceOf(
        name,
        fields.map((field) => [field.summary, `${field.name}${field.optional ? '?' : ''}: ${field.type}`]),
      ),
    ),
    interfaceOf(
      'Functions',
      functions.map(([name, { parameters, result }]) => [
        FUNCTION_SUMMARIES[name as FunctionName],
        `${name}(${parameterList(parameters)}): ${result.type}`,
      ]),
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
