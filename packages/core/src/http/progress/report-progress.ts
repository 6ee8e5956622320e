import { toRequestError } from '../../errors/request-error.ts'
import type { Progress } from '../../options/request-options.ts'
import { ifRejected } from '../../platform/if-rejected.ts'
import type { Attempt } from '../../retry/attempt.ts'

export type ProgressListener = (progress: Progress) => unknown
export type ReportProgress = (loaded: number, total: number | undefined) => void

/**
 * Makes a function that passes one body's progress to `listener`, skipping repeats. If `listener`
 * throws, the attempt fails.
 */
export function createProgressReporter(
  listener: ProgressListener,
  attempt: Attempt,
): ReportProgress {
  const fail = (thrown: unknown) => attempt.abort(toRequestError(thrown, attempt.label))
  let last: string | undefined
  return (loaded, total) => {
    const current = `${loaded}/${total}`
    if (attempt.error || current === last) return
    last = current
    // A browser hides another origin's `Content-Encoding`, so a total can prove too small.
    const progress = { loaded, total: total !== undefined && total >= loaded ? total : undefined }
    try {
      ifRejected(listener(progress), fail)
    } catch (thrown) {
      fail(thrown)
    }
  }
}
