// The server's own database, in one table.
import { callExport, isRunning } from '../../js/cfx/resources';
import { reasonOf } from '../../js/shared/console-text';
import { asAscii, asKey, type Done, type SecondStore } from '../../js/shared/second-store';

const RESOURCE = 'oxmysql';
/** Keeps each answer small enough for a tick, and under the 1,000 rows at which oxmysql warns. */
const ROWS_A_QUERY = 500;

// Binary, because text columns ignore trailing spaces, and most ignore case. A key has room for 128 escaped characters.
const CREATE = `CREATE TABLE IF NOT EXISTS taskui_lists (
  storage_key VARBINARY(1536) NOT NULL,
  name VARCHAR(64) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  content MEDIUMTEXT CHARACTER SET ascii NOT NULL,
  PRIMARY KEY (storage_key, name)
) ENGINE = InnoDB ROW_FORMAT = DYNAMIC`;
const SELECT = `SELECT name, content FROM taskui_lists WHERE storage_key = ? AND name > ? ORDER BY name LIMIT ${ROWS_A_QUERY}`;
const SAVE = 'REPLACE INTO taskui_lists (storage_key, name, content) VALUES (?, ?, ?)';
const DELETE = 'DELETE FROM taskui_lists WHERE storage_key = ? AND name = ?';

/** oxmysql's `query` never calls back when it fails. */
const query = async (sql: string, parameters: string[]): Promise<unknown> =>
  callExport(RESOURCE, 'query_async', sql, parameters);

const columnOf = (key: string): string => asAscii(asKey(key));

/** oxmysql's error has the query and its parameters, and then what the database said. */
const causeOf = (error: unknown): string => reasonOf(error).trim().split('\n').pop() || 'the query failed';

async function selectAll(key: string): Promise<Record<string, unknown>> {
  const texts: Record<string, unknown> = Object.create(null);
  for (let after: string | undefined = ''; after !== undefined; ) {
    const rows = (await query(SELECT, [columnOf(key), after])) as { name: string; content: unknown }[];
    if (!Array.isArray(rows)) throw new Error('its answer has no rows');
    for (const { name, content } of rows) texts[name] = content;
    after = rows[ROWS_A_QUERY - 1]?.name;
  }
  return texts;
}

export function oxmysqlStore(): SecondStore {
  let hasTable = false;
  async function run(work: () => Promise<unknown>, done: Done): Promise<void> {
    const causes = new Set<string>();
    // An account that may not create tables can still use one that was made for it.
    if (!hasTable) await query(CREATE, []).catch((error) => causes.add(causeOf(error)));
    try {
      const result = await work();
      hasTable = true;
      done(undefined, result);
    } catch (error) {
      hasTable = false;
      done([...causes.add(causeOf(error))].join('; '));
    }
  }
  return {
    name: RESOURCE,
    absence(): string | undefined {
      if (!isRunning(RESOURCE)) return 'it is not started';
      // Until it has connected, it would hold every query without limit.
      return callExport(RESOURCE, 'isReady') ? undefined : 'it has not connected to the database';
    },
    load: (key, done) => void run(() => selectAll(key), done),
    save: (key, name, text, done) => void run(() => query(SAVE, [columnOf(key), name, text]), done),
    remove: (key, name, done) => void run(() => query(DELETE, [columnOf(key), name]), done),
  };
}
