import type { RequestError } from '@tidewell/core'
import type { Failure } from './endpoints.ts'

/** The server's own words, if it answered. */
export const reasonOf = (error: RequestError) =>
  (error.body as Failure | undefined)?.message ?? error.message
