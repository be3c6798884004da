import { toMs } from '../../../core/durations';
import type { ServerList } from '../../model';

/** Whether a list that has completed did so within its reward's `minTime`. */
export function wasTooFast({ reward, claim, createdAt, payment, unpaid }: ServerList, now: number): boolean {
  if (unpaid !== undefined || payment) return !payment;
  return (claim?.tookMs ?? now - createdAt) < toMs(reward?.minTime ?? 0);
}
