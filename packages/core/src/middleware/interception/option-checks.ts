import { assertOption } from '../../checks/assert-option.ts'
import { HTTP_NAME } from '../../request/headers.ts'

/** Throws unless the option `name` is a whole number from 1 to `Infinity`. */
export function assertPositiveInteger(value: number, name: string): void {
  assertOption(
    value === Infinity || (Number.isInteger(value) && value > 0),
    name,
    'a whole number >= 1',
  )
}

/** Throws unless the option `name` can name a header or a cookie. */
export function assertHttpName(value: string, name: string): void {
  const isValid = typeof value === 'string' && HTTP_NAME.test(value)
  assertOption(isValid, name, 'a name with no spaces or separators')
}
