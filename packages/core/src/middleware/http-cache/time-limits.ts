import { startTimer } from '../../platform/timer.ts'
import { toMs } from '../../checks/duration.ts'
import type { RequestOptions } from '../../options/request-options.ts'

/** Gives `undefined` if `work` takes `ms`. The work itself goes on. */
export function unlessLate<Result>(ms: number, work: Promise<Result>): Promise<Result | undefined> {
  return new Promise((resolve, reject) => {
    work.finally(startTimer(ms, () => resolve(undefined))).then(resolve, reject)
  })
}

/** How long a request can wait for the storage without missing its `deadline` for that. */
export function spareTime({ deadline = Infinity }: RequestOptions): number {
  return toMs(deadline, 'deadline') / 4
}
