import * as z from 'zod';
import type { Feature, Host } from '../../feature';

/** Each handle, with the moment on the steady clock at which its list went. */
const handedOver = z.array(z.tuple([z.int(), z.number()]));

/** Keeps the vehicles that wait for their players to get out through `restart taskui`. Their lists are gone. */
export function leavingHandover({ core: { owned }, ports: { clock } }: Host): NonNullable<Feature['handover']> {
  let given = '';
  return {
    name: 'vehicles',
    give(): string | undefined {
      const handles = [...owned.leaving.keys()].join();
      if (handles === given) return undefined;
      given = handles;
      const ahead = clock.steadyMs() - clock.now();
      return JSON.stringify([...owned.leaving].map(([handle, since]) => [handle, since + ahead]));
    },
    take(text): void {
      const ahead = clock.steadyMs() - clock.now();
      const all = handedOver.parse(JSON.parse(text));
      for (const [handle, since] of all) owned.leaving.set(handle, since - ahead);
      owned.remove(all.map(([handle]) => handle));
    },
  };
}
