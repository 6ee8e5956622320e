import { toMs } from '../../checks/duration.ts'
import type { RequestOptions } from '../../options/request-options.ts'
import type { PreparedRequest } from '../../request/prepare-request.ts'

const DEFAULT_TIMEOUT = 30_000
const DEFAULT_MAX_BYTES = 128 * 1024 * 1024

export interface BodyLimits {
  /** The longest wait for the next chunk, in milliseconds. */
  chunkTimeout: number
  maxBytes: number
}

export function limitsOf({ options }: PreparedRequest): BodyLimits {
  return { chunkTimeout: timeoutOf(options), maxBytes: options.maxBytes ?? DEFAULT_MAX_BYTES }
}

/**
 * A request's `timeout` in milliseconds: its longest wait for headers, and for each chunk of the
 * body.
 */
export function timeoutOf({ timeout }: RequestOptions, byDefault = DEFAULT_TIMEOUT): number {
  return toMs(timeout ?? byDefault, 'timeout')
}
