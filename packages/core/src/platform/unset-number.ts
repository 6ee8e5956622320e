/**
 * The first value of a number field that will hold both 0 and timestamps. Overwrite it at once.
 *
 * V8 lays out a field that begins as 0 for small integers. At the first timestamp it would have to
 * rebuild every object of that shape, which took a fifth of the time to resolve many queries.
 */
export const UNSET_NUMBER = undefined as unknown as number
