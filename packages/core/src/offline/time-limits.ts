import { listen } from '../http/listen.ts'
import { startTimer } from '../http/timer.ts'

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
