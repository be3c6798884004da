// Answers what a phone tells only the server.
import { isInPhoneGroup } from '../../bridge/phones/membership';
import type { Log } from '../core/log';
import type { Transport } from '../engine/ports';
import type { Requests } from '../engine/sync/requests';
import { reasonOf } from '../shared/console-text';
import { Update } from '../shared/wire';

export function answerPhones(requests: Requests, transport: Transport, log: Log): void {
  // Outside the error boundary, or a client could switch a part off by asking.
  requests.answer('group', (connection) => {
    try {
      if (isInPhoneGroup(connection.source) === false) transport.send([Update.phone], [connection]);
    } catch (error) {
      log.complain(`asking the phone for a player's group failed: ${reasonOf(error)}`);
    }
  });
}
