import { listen } from '../platform/listen.ts'
import { startTimer } from '../platform/timer.ts'
import { RequestError } from '../errors/request-error.ts'

/** How long a logout waits for a storage that does not answer. */
export const WIPE_PATIENCE = 3000

/** Resolves to whether `work` settled in time. The work goes on either way. */
export function waitAtMost(
  ms: number,
  work: Promise<unknown>,
  signal?: AbortSignal,
): Promise<boolean> {
  return new Promise((resolve) => {
    const finish = (isInTime: boolean) => {
      cancel()
      stopListening()
      resolve(isInTime)
    }
    const cancel = startTimer(ms, () => finish(false))
    const stopListening = listen(signal, 'abort', () => finish(false))
    void Promise.allSettled([work]).then(() => finish(true))
  })
}

/** Gives what `work` gives, or rejects if that is late. `signal` lifts the limit. */
export async function within<Result>(
  ms: number,
  work: Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  if (signal?.aborted || (await waitAtMost(ms, work, signal)) || signal?.aborted) return work
  throw new RequestError('timeout', `no answer in ${ms} ms`)
}
