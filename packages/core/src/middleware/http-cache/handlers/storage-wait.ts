import { toMs } from '../../../checks/duration.ts'
import type { RequestOptions } from '../../../options/request-options.ts'

/** How long a request can wait for the storage and still have time to meet its `deadline`. */
export function maxStorageWait({ deadline = Infinity }: RequestOptions): number {
  return toMs(deadline, 'deadline') / 4
}
