import type { StreamStatus } from '../../client/events.ts'
import type { RequestError } from '../../errors/request-error.ts'
import type { StreamState } from '../options.ts'

export function toStreamState(
  status: StreamStatus,
  data: unknown,
  error: RequestError | null = null,
  lastEventId = '',
  skipped = 0,
): StreamState {
  const isActive = status === 'connecting' || status === 'open' || status === 'reconnecting'
  return { status, data, error, lastEventId, isActive, skipped }
}
