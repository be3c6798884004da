// The tables that functions give back, for the public types. Plain fields come from their table.

import { LIST_SUMMARIES, TASK_SUMMARIES } from './field-summaries';
import { type FieldTable, LIST_FIELDS, TASK_FIELDS } from './fields';

export interface TypedField {
  name: string;
  type: string;
  optional: boolean;
  summary: string;
  /** The reference has it under another type already. */
  isRepeated?: boolean;
}

export interface TableType {
  name: string;
  summary?: string;
  fields: TypedField[];
}

/** A name that ends in `?` may be absent. */
function fieldsOf(rows: Record<string, [type: string, summary: string]>): TypedField[] {
  return Object.entries(rows).map(([name, [type, summary]]) => ({
    name: name.replace('?', ''),
    optional: name.endsWith('?'),
    type,
    summary,
  }));
}

function plainFieldsOf(table: FieldTable, summaries: Record<string, string>): TypedField[] {
  const listed = Object.entries(table).filter(([, { unlisted }]) => !unlisted);
  return listed.map(([name, { kind, fallback }]) => ({
    name,
    type: kind.output?.type ?? kind.type,
    optional: fallback === undefined,
    summary: summaries[name] ?? '',
    isRepeated: true,
  }));
}

const AS_CREATED: [string, string] = ['Id', 'In the type in which it was created.'];

export const RESULT_TYPES: readonly TableType[] = [
  {
    name: 'ListState',
    summary:
      'What `Get` gives: these, and the fields of `ListData` that are set, except callbacks, `maxTime`, `accent`, `autoClose`, ' +
      "`failOnTimeout`, `persist` and `publish`. Of the server's lists, a client gets only what its screen needs.",
    fields: [
      ...fieldsOf({
        id: AS_CREATED,
        owner: ['string', 'The resource that created it.'],
        timeLeft: ['number', 'Seconds on the clock; 0 without one.'],
        paused: ['boolean', 'Whether `Pause` is in force.'],
        'activeTask?': ['Id', 'The objective that is drawn as active.'],
        'outcome?': ['Outcome', 'Once it has completed or failed. It never changes after that.'],
        'failReason?': ['string', 'If it failed with a reason.'],
        'failCause?': ['FailCause', 'If it failed.'],
        viewers: ['number[]', 'As `GetViewers` gives them.'],
        objectives: ['TaskState[]', 'In order.'],
        'reward?': ['Reward', 'If it has one.'],
        'mission?': ['string', "In a run: its mission's name."],
        'key?': ['Id', 'In a run: the `key` that it was started with.'],
      }),
      ...plainFieldsOf(LIST_FIELDS, LIST_SUMMARIES),
    ],
  },
  {
    name: 'TaskState',
    summary: 'These, and the other fields of `Objective` that are set. `coords` is `{ x, y, z }`.',
    fields: [
      ...fieldsOf({
        id: AS_CREATED,
        'counter?': [
          '{ current: number, total: number, style?: CounterStyle, goal?: number }',
          'While it has a counter.',
        ],
        'timer?': ['Timer', 'While it has a timer.'],
        'parent?': ['Id', 'In a sub-objective.'],
        'place?': ['number', 'In a run: which of its `places` it got, from 1.'],
      }),
      ...plainFieldsOf(TASK_FIELDS, TASK_SUMMARIES),
    ],
  },
  {
    name: 'Member',
    fields: fieldsOf({
      'player?': ['number', 'The server id. Absent while they are away.'],
      'character?': ['string', "The framework's id of the character, or else the licence."],
      name: ['string', "The character's name, or else the player's."],
      'role?': ['string', 'As `Show` gave it.'],
      state: ["'up' | 'down' | 'away' | 'left'", '`left` comes only in `onMemberChange`.'],
    }),
  },
  {
    name: 'Payment',
    fields: fieldsOf({
      cash: ['number', 'In cash.'],
      bank: ['number', 'Into the bank.'],
      'dirty?': ['number', 'In dirty money.'],
      'items?': ['Record<string, number>', 'Counts, by name.'],
    }),
  },
  {
    name: 'StartCheck',
    fields: fieldsOf({
      ok: ['boolean', 'Whether `Start` would start it now.'],
      'reason?': ['Gate', 'The first gate that is closed to any of the players.'],
      'player?': ['number', 'The player to whom it is closed.'],
      'seconds?': ['number', 'The wait, if it is known.'],
      'text?': ['string', "The same for a player, in the server's language."],
    }),
  },
];
