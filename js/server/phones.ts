// Asks for what a phone tells only the server.
import { PhoneLookup } from '../../bridge/phones/lookup';
import { reasonOf } from '../shared/console-text';

/** Outside the circuit breaker, or a client could switch a part off by asking. */
export function phoneJobReader(complain: (text: string) => void): (source: number) => unknown[] | undefined {
  const lookup = new PhoneLookup();
  return (source) => {
    try {
      return lookup.jobOf(source);
    } catch (error) {
      complain(`asking the phone for a player's group failed: ${reasonOf(error)}`);
      return undefined;
    }
  };
}
