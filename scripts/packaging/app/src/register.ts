import { isRequestError, type QueryState } from '@tidewell/core'
import type { UseMutationResult } from '@tidewell/react'

declare module '@tidewell/core' {
  interface Register {
    errorBody: { code: string }
  }
}

export function codesOf(
  thrown: unknown,
  query: QueryState<number>,
  write: UseMutationResult<number, number>,
): (string | undefined)[] {
  // @ts-expect-error -- The registered type has no such field.
  if (query.error?.body?.other) return []
  const caught = isRequestError(thrown) ? thrown.body?.code : undefined
  return [caught, query.error?.body?.code, write.error?.body?.code]
}
