import * as z from 'zod';
import type { DrawnGoods } from '../../shared/goods';

const count = z.int().min(0);

/** Goods as they are stored, in a debt and in the list that paid them. */
export const drawnGoods = z.object({
  cash: count,
  bank: count,
  dirty: count.optional(),
  items: z.record(z.string(), count).optional(),
}) satisfies z.ZodType<DrawnGoods>;
