import { assertFunctions, assertOption } from '../../checks/assert-option.ts'
import { assertFactoryOptions } from '../../checks/factory-options.ts'
import { rethrowControlFlow } from '../../errors/control-flow.ts'
import { toRequestError, type RequestErrorKind } from '../../errors/request-error.ts'
import type { Middleware } from '../../options/request-options.ts'
import { notifySafely } from '../../platform/notify-safely.ts'
import { Redactor } from './redact.ts'

/** One attempt, as plain data with its credentials redacted. */
export interface LogEntry {
  method: string
  url: string
  /** The number of the attempt, counting from 1. */
  attempt: number
  /** Milliseconds until the headers or the error. */
  duration: number
  requestHeaders: Record<string, string>
  /** Absent when no response came. */
  status?: number
  responseHeaders?: Record<string, string>
  /** Why no response came. The message is left out, since a user's error may quote anything. */
  error?: RequestErrorKind
}

type Log = (line: string, entry: LogEntry) => void

export interface LoggerOptions {
  /**
   * Called once for each attempt.
   * @default writes the line with `console.log`
   */
  log?: Log | undefined
  /** Names of headers and query parameters to hide, besides those that look like credentials. */
  redact?: readonly string[] | undefined
}

/**
 * Logs each attempt, such as `GET https://example.com/users?token=[redacted] 200 12ms`. Bodies are
 * never read.
 *
 * @example
 * createClient({ middleware: [logger({ log: (line, entry) => pino.info(entry, line) })] })
 */
export function logger(input: LoggerOptions | Log = {}): Middleware {
  const options = typeof input === 'function' ? { log: input } : input
  assertFactoryOptions(options, 'logger')
  assertFunctions(options, 'log')
  const { log = (line) => console.log(line), redact = [] }: LoggerOptions = options
  const isNames = Array.isArray(redact) && redact.every((name) => typeof name === 'string')
  assertOption(isNames, 'redact', 'an array of names')
  const redactor = new Redactor(redact)

  return async (request, next, { attempt }) => {
    const startedAt = performance.now()
    const write = (outcome: Partial<LogEntry>) => {
      const entry: LogEntry = {
        method: request.method,
        url: redactor.urls(request.url),
        attempt,
        duration: performance.now() - startedAt,
        requestHeaders: redactor.headers(request.headers),
        ...outcome,
      }
      notifySafely(log, toLine(entry), entry)
    }
    try {
      const response = await next(request)
      write({ status: response.status, responseHeaders: redactor.headers(response.headers) })
      return response
    } catch (thrown) {
      rethrowControlFlow(thrown)
      write({ error: toRequestError(thrown).kind })
      throw thrown
    }
  }
}

function toLine({ method, url, status, error, duration, attempt }: LogEntry): string {
  const line = `${method} ${url} ${status ?? `failed (${error})`} ${Math.round(duration)}ms`
  return attempt > 1 ? `${line} (attempt ${attempt})` : line
}
