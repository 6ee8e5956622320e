import { assertOption } from './assert-option.ts'

/**
 * Milliseconds, or text such as `'500ms'`, `'5s'`, `'2m'`, `'1h'`, `'30d'`. `Infinity` is never.
 */
export type Duration = number | `${number}${'ms' | 's' | 'm' | 'h' | 'd'}`

const UNITS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 }

/** Converts the option `name` to milliseconds. Throws a `usage` error if it is not a duration. */
export function toMs(duration: Duration, name: string): number {
  if (typeof duration === 'number' && duration >= 0) return duration
  const [, amount, unit] =
    (typeof duration === 'string' && /^(.+?)(ms|[smhd])$/.exec(duration)) || []
  const ms = Number(amount) * UNITS[unit as keyof typeof UNITS]
  assertOption(ms >= 0, name, "milliseconds or a duration such as '5s'")
  return ms
}
