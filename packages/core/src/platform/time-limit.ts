// Ways to stop waiting for a promise. None of them cancels the work itself.

import { RequestError } from '../errors/request-error.ts'
import { listen, stopAll } from './listen.ts'
import { startTimer } from './timer.ts'

/**
 * Settles as `work` does. If `ms` pass or `signal` aborts first, it settles as `onLate` does, or
 * resolves to `undefined` if there is no `onLate`.
 */
export function unlessLate<Result, Late = undefined>(
  ms: number,
  work: Promise<Result>,
  onLate?: () => Late | Promise<Late>,
  signal?: AbortSignal,
): Promise<Result | Late> {
  return new Promise((resolve, reject) => {
    const giveUp = () => {
      stop()
      resolve(onLate?.() as Late)
    }
    const stop = stopAll([startTimer(ms, giveUp), listen(signal, 'abort', giveUp)])
    work.finally(stop).then(resolve, reject)
  })
}

/** Resolves to whether `work` settled before `ms` passed or `signal` aborted. It never rejects. */
export function settlesInTime(
  ms: number,
  work: Promise<unknown>,
  signal?: AbortSignal,
): Promise<boolean> {
  return unlessLate(ms, Promise.allSettled([work]), undefined, signal).then(Boolean)
}

/** Settles as `work` does, or rejects with a `timeout` error. Aborting `signal` lifts the limit. */
export function rejectIfLate<Result>(
  ms: number,
  work: Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  const onLate = () => (signal?.aborted ? work : Promise.reject(noAnswerError(ms)))
  return signal?.aborted ? work : unlessLate(ms, work, onLate, signal)
}

export function noAnswerError(ms: number): RequestError {
  return new RequestError('timeout', `no answer in ${ms} ms`)
}
