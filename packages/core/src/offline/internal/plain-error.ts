import { RequestError } from '../../errors/request-error.ts'

/** An error in a form that can go to another tab. */
export interface PlainError extends Pick<
  RequestError,
  'kind' | 'message' | 'status' | 'body' | 'attempts'
> {
  readonly headers: [string, string][] | undefined
}

export function toPlainError(error: RequestError): PlainError {
  const { kind, message, status, attempts, headers } = error
  // Only a response's own body is sure to survive the channel.
  const body = headers && error.body
  return { kind, message, status, attempts, body, headers: headers && [...headers] }
}

export function fromPlainError(plain: PlainError): RequestError {
  const { kind, message, status, body, headers, attempts } = plain
  const details = { status, body, headers: headers && new Headers(headers) }
  return Object.assign(new RequestError(kind, message, details), { attempts })
}
