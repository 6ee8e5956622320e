import { fromValueText, toValueText } from '../data/value-text.ts'
import { messageOf, RequestError } from '../errors/request-error.ts'
import { checkState, damagedStateError, type DehydratedState } from './dehydrated-state.ts'

/**
 * A state as text that is safe as the content of `<script type="application/json">`. It keeps
 * dates, maps, sets and big integers. Throws a `usage` error for a function or a class instance.
 */
export function serialize(state: DehydratedState): string {
  if (state?.pending?.length) {
    const advice = 'pass it to <HydrationBoundary> as a prop, or use dehydrate()'
    throw new RequestError('usage', `a state with promises cannot be serialized; ${advice}`)
  }
  try {
    return toValueText(state)
  } catch (thrown) {
    const entry = state?.entries?.find((candidate) => !canStringify(candidate))
    const subject = entry
      ? `the data of ${entry.url?.split('?')[0] ?? entry.signature}`
      : 'the state'
    const advice = 'make it plain data, or leave it out with a filter for dehydrate()'
    const message = `${subject} cannot be serialized (${messageOf(thrown)}); ${advice}`
    throw new RequestError('usage', message, { cause: thrown })
  }
}

/** Reads what `serialize` wrote. Throws a `parse` error for anything else. */
export function deserialize(text: string): DehydratedState {
  let state: unknown
  try {
    state = fromValueText(text)
  } catch (thrown) {
    throw damagedStateError(`it is not what serialize() returns (${messageOf(thrown)})`, thrown)
  }
  checkState(state)
  return state
}

function canStringify(value: unknown): boolean {
  try {
    return !!toValueText(value)
  } catch {
    return false
  }
}
