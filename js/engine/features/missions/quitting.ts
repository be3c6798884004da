import type { Host } from '../../feature';
import type { Connection, ServerList } from '../../model';
import type { LoginStarts } from './login-starts';
import type { Runs } from './runs';
import { filled } from './texts';

export type Quit = (connection: Connection, name?: string) => void;

const nameOf = ({ run }: ServerList): string => run?.mission ?? '';
const namesOf = (lists: ServerList[]): string[] => [...new Set(lists.map(nameOf))];

/** As a player types it: the mission's name or the title on the screen, in any letter case. */
function named(lists: ServerList[], name: string): ServerList[] {
  const typed = name.trim().toLowerCase();
  const exact = lists.filter((list) => nameOf(list) === name);
  return exact.length > 0
    ? exact
    : lists.filter((list) => [nameOf(list), list.title].some((one) => one.toLowerCase() === typed));
}

/** `/taskhud quit`. A login run may hold a week's progress, so it goes only by its name. */
export function quitter(
  host: Pick<Host, 'calls' | 'members' | 'core' | 'notify' | 'words'>,
  runs: Runs,
  logins: LoginStarts,
): Quit {
  return (connection, name) => {
    const words = host.words();
    const say = (text: string): void => host.notify(connection, text);
    const all = runs
      .everyOfPlayer(connection)
      .filter((list) => !list.isSuspended && (list.outcome || list.run?.canQuit));
    const meant = name ? named(all, name) : all.filter(({ run }) => run?.began !== 'login');
    const list = meant.find(({ outcome }) => !outcome) ?? meant[0];
    if (!list || namesOf(meant).length > 1) {
      const command = `/taskhud quit ${namesOf(all).join(' | ')}`;
      return say(all.length > 0 ? filled(words.quitWhich, { command }) : words.quitNothing);
    }
    say(filled(words.quitDone, { mission: list.title || nameOf(list) }));
    if (!list.outcome) logins.left(list, connection.person);
    host.calls.Hide(list.owner, list.id, [connection.source]);
    return list.alive && host.members.of(list, false).length === 0 && host.core.outcomes.fail(list, 'empty');
  };
}
