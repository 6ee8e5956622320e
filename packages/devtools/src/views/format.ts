import type { RequestError } from '@tidewell/core'

export function formatDuration(ms: number): string {
  return ms < 1000
    ? `${Math.round(ms)} ms`
    : ms < 60_000
      ? `${(ms / 1000).toFixed(1)} s`
      : formatAge(ms)
}

export function formatAge(ms: number): string {
  const seconds = Math.max(Math.floor(ms / 1000), 0)
  if (seconds < 60) return `${seconds} s`
  if (seconds < 3600) return `${Math.floor(seconds / 60)} min`
  return seconds < 172_800 ? `${Math.floor(seconds / 3600)} h` : `${Math.floor(seconds / 86_400)} d`
}

/** The local time of day, to the millisecond. */
export function formatTime(at: number): string {
  const date = new Date(at)
  return `${date.toTimeString().slice(0, 8)}.${String(date.getMilliseconds()).padStart(3, '0')}`
}

/** Gives empty text for 0, so that the counts that matter stand out. */
export function formatCount(count: number): string {
  return count ? count.toLocaleString('en') : ''
}

const errorValues = /* @__PURE__ */ new WeakMap<RequestError, object>()

/** An error as a value for a tree: the same object each time, so the tree is not drawn again. */
export function errorValue(error: RequestError | null | undefined): object | undefined {
  if (!error) return undefined
  if (!errorValues.has(error)) {
    const { kind, message, status, body } = error
    const known = Object.entries({ kind, message, status, body }).filter(
      ([, is]) => is !== undefined,
    )
    errorValues.set(error, Object.fromEntries(known))
  }
  return errorValues.get(error)
}
