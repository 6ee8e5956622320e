import { setTimeout as sleep } from 'node:timers/promises'
import type { MiddlewareHandler } from 'hono'
import { perVisitor, type Env } from './visitor.ts'

export interface Conditions {
  /** The wait before each answer, in milliseconds. */
  latency: number
  /** The chance, from 0 to 1, that a request is answered with a 503. */
  failureRate: number
  /** The chance, from 0 to 1, that a stream is cut in any one second. */
  dropRate: number
  /** The wait between the chunks of a streamed answer, in milliseconds. */
  chunkGap: number
  /** Open streams and sockets are cut, and new ones wait. Other requests are answered. */
  areStreamsHeld: boolean
  /** Every connection to the API is cut before its request is looked at. */
  isOffline: boolean
}

export const conditionsOf = perVisitor<Conditions>(() => ({
  latency: 400,
  failureRate: 0,
  dropRate: 0,
  chunkGap: 40,
  areStreamsHeld: false,
  isOffline: false,
}))

export const refuseIfOffline: MiddlewareHandler<Env> = async (c, next) => {
  if (!conditionsOf(c).isOffline) return next()
  c.env.incoming.socket.destroy()
  return c.body(null)
}

/** Slows and fails requests before their route sees them, so a failed write changes nothing. */
export const applyConditions: MiddlewareHandler<Env> = async (c, next) => {
  const conditions = conditionsOf(c)
  const arrivedAt = performance.now()
  // In short steps, so that lowering the latency releases the requests that are waiting.
  while (performance.now() - arrivedAt < conditions.latency) {
    await sleep(20, undefined, { signal: c.req.raw.signal })
  }
  if (Math.random() >= conditions.failureRate) return next()
  return c.json({ message: 'The server failed on purpose' }, 503)
}
