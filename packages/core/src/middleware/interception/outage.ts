import { assertOption } from '../../checks/assert-option.ts'
import { isRequestError } from '../../errors/request-error.ts'

/** Whether an error says that the origin could not be reached. */
export function isOutage(thrown: unknown): boolean {
  return isRequestError(thrown, 'network') || isRequestError(thrown, 'timeout')
}

/** Whether an error is an outage, or comes from a circuit breaker that an outage has opened. */
export function isUnreachable(thrown: unknown): boolean {
  return isRequestError(thrown) && ['network', 'timeout', 'circuit-open'].includes(thrown.kind)
}

/** Turns a `statuses` option into a test of whether a status says that the origin is failing. */
export function toStatusTest(statuses: readonly number[] | undefined): (status: number) => boolean {
  if (statuses === undefined) return (status) => status >= 500
  assertOption(
    Array.isArray(statuses) && statuses.every(Number.isInteger),
    'statuses',
    'an array of numbers',
  )
  return (status) => statuses.includes(status)
}
