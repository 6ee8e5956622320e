import { finished } from 'node:stream'
import type { Context, MiddlewareHandler } from 'hono'
import { perVisitor, type Env } from './visitor.ts'

export interface LogLine {
  id: number
  /** When the request arrived, in epoch milliseconds. */
  arrivedAt: number
  method: string
  path: string
  lastEventId?: string | undefined
  /** `aborted` is the client's doing, and `dropped` the server's. `browser` marks a note. */
  outcome: 'waiting' | 'streaming' | 'answered' | 'aborted' | 'dropped' | 'browser'
  status?: number
  /** Milliseconds from its arrival to its end. */
  duration?: number
}

const MAX_LINES = 100

class Log {
  /** Newest first. */
  lines: LogLine[] = []
  readonly listeners = new Set<() => void>()

  set(lines: LogLine[]): void {
    this.lines = lines.slice(0, MAX_LINES)
    for (const listener of this.listeners) listener()
  }
}

export const logOf = perVisitor(() => new Log())

const openLines = new WeakMap<Context<Env>, LogLine>()
let lineCount = 0

/** Records what became of a request. The first ending stands. */
export function logOutcome(c: Context<Env>, outcome: LogLine['outcome']): void {
  const line = openLines.get(c)
  if (!line) return
  line.outcome = outcome
  if (c.env.outgoing.headersSent) line.status = c.env.outgoing.statusCode
  if (outcome !== 'streaming') {
    line.duration = Date.now() - line.arrivedAt
    openLines.delete(c)
  }
  const log = logOf(c)
  log.set(log.lines)
}

/** Adds a line about something that happened in the browser. */
export function logNote(c: Context<Env>, note: string): void {
  const log = logOf(c)
  const line = { id: ++lineCount, arrivedAt: Date.now(), method: '', path: note }
  log.set([{ ...line, outcome: 'browser' }, ...log.lines])
}

export const logRequest: MiddlewareHandler<Env> = (c, next) => {
  const { incoming, outgoing } = c.env
  const line: LogLine = {
    id: ++lineCount,
    arrivedAt: Date.now(),
    method: c.req.method,
    path: incoming.url ?? '',
    lastEventId: c.req.header('last-event-id'),
    outcome: 'waiting',
  }
  const log = logOf(c)
  log.set([line, ...log.lines])
  openLines.set(c, line)
  // Unlike a `close` listener, this also hears of a client that has left already.
  finished(outgoing, (error) => logOutcome(c, error ? 'aborted' : 'answered'))
  return next()
}
