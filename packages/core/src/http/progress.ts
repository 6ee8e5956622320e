import type { Progress } from '../request/options.ts'
import { toRequestError } from '../request/request-error.ts'
import type { Attempt } from './attempt.ts'

export type Report = (loaded: number, total: number | undefined) => void

/** Passes one body's progress to `listener`, with no repeats. What that throws fails the attempt. */
export function reportTo(listener: (progress: Progress) => void, attempt: Attempt): Report {
  let last: string | undefined
  return (loaded, total) => {
    const current = `${loaded}/${total}`
    if (attempt.error || current === last) return
    last = current
    try {
      // A browser hides another origin's `Content-Encoding`, so a total can prove too small.
      listener({ loaded, total: total !== undefined && total >= loaded ? total : undefined })
    } catch (thrown) {
      attempt.abort(toRequestError(thrown, attempt.label))
    }
  }
}

export function contentLengthOf(headers: Headers): number | undefined {
  return Number(headers.get('content-length')) || undefined
}
