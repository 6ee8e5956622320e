import { parse, stringify } from 'devalue'
import { isPlainObject } from '../request/plain-data.ts'
import { messageOf, RequestError } from '../request/request-error.ts'
import { checkState, damaged, type DehydratedState } from './dehydrated-state.ts'

// devalue refuses an object with a field named `__proto__`, which any JSON response may have.
const REDUCERS = {
  Fields: (value: unknown) =>
    isPlainObject(value) && Object.hasOwn(value, '__proto__') && Object.entries(value),
}
const REVIVERS = { Fields: (fields: [string, unknown][]) => Object.fromEntries(fields) }

/**
 * A state as text that is safe as the content of `<script type="application/json">`. It keeps
 * dates, maps, sets and big integers. Throws a `usage` error for a function or a class instance.
 */
export function serialize(state: DehydratedState): string {
  try {
    // Half of a surrogate pair would not survive the page's encoding.
    return stringify(state, REDUCERS).replace(
      /\p{Surrogate}/gu,
      (half) => `\\u${half.charCodeAt(0).toString(16)}`,
    )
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
    state = parse(text, REVIVERS)
  } catch (thrown) {
    throw damaged(`it is not what serialize() returns (${messageOf(thrown)})`, thrown)
  }
  checkState(state)
  return state
}

function canStringify(value: unknown): boolean {
  try {
    return !!stringify(value, REDUCERS)
  } catch {
    return false
  }
}
