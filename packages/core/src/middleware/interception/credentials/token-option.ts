import { assertOption } from '../../../checks/assert-option.ts'
import { withUsageErrors } from '../../../options/with-usage-errors.ts'
import type { MiddlewareContext } from '../context.ts'

type Token = string | null | undefined

export type TokenOption = string | (() => Token | Promise<Token>)

/** Gives the current token, or `undefined` when there is none. */
export type TokenReader = (context: MiddlewareContext) => Promise<string | undefined>

/** Checks a `token` option, and returns a function that reads it. */
export function toTokenReader(option: TokenOption): TokenReader {
  assertOption(
    typeof option === 'string' || typeof option === 'function',
    'token',
    'a string or a function',
  )
  return async ({ options }) => {
    const token = (typeof option === 'string' ? option : await option()) ?? ''
    withUsageErrors(options, () =>
      assertOption(typeof token === 'string', 'token()', 'a string, or else null'),
    )
    return token || undefined
  }
}
