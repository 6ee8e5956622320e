import { toMs } from '../../../checks/duration.ts'
import type { RequestOptions } from '../../../options/request-options.ts'

/** How long a request can wait for the storage without missing its `deadline` for that. */
export function spareTime({ deadline = Infinity }: RequestOptions): number {
  return toMs(deadline, 'deadline') / 4
}
