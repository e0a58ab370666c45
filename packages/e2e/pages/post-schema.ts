import * as z from 'zod';

/** The one schema of the page and of the server that it posts to. */
export const schema = z.object({
  customer: z.string().min(1),
  note: z.string().optional(),
  isGift: z.boolean(),
  isUrgent: z.boolean(),
  extras: z.array(z.enum(['wrap', 'card', 'bow'])),
  sizes: z.array(z.number()),
  due: z.iso.date(),
  scan: z.file().optional(),
  parcels: z.array(
    z.object({
      zip: z.string(),
      items: z.array(z.object({ price: z.number().min(1, 'Too low'), isFragile: z.boolean() })),
    }),
  ),
});
