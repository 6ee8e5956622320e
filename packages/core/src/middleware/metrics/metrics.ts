import { assertOption } from '../../checks/assert-option.ts'
import { assertFactoryOptions } from '../../checks/factory-options.ts'
import { rethrowControlFlow } from '../../errors/control-flow.ts'
import { toRequestError, type RequestErrorKind } from '../../errors/request-error.ts'
import type { Middleware } from '../../options/request-options.ts'
import { isCacheHit } from '../interception/cache-hit.ts'

export interface MetricsOptions {
  /**
   * How many of the latest responses `latency` describes.
   * @default 1000
   */
  samples?: number | undefined
}

export interface MetricsSnapshot {
  /** Attempts that have ended, with a response or without. */
  requests: number
  /** The attempts that were not the first attempt of their request. */
  retries: number
  /** Attempts that are waiting for their headers. */
  inFlight: number
  /** Responses by status. */
  statuses: Record<number, number>
  /** Attempts that got no response, by kind of error. */
  errors: Partial<Record<RequestErrorKind, number>>
  /** Responses that `httpCache` gave without waiting for the network. */
  cacheHits: number
  /** The share of responses that were cache hits, from 0 to 1. */
  cacheHitRate: number
  /** Milliseconds until the headers. All are 0 before the first response. */
  latency: Record<'min' | 'mean' | 'p50' | 'p90' | 'p95' | 'p99' | 'max', number>
}

export interface Metrics extends Middleware {
  /** The figures so far, as plain data. */
  snapshot: () => MetricsSnapshot
  /** Sets every figure but `inFlight` back to zero. */
  reset: () => void
}

/**
 * Counts and times attempts, in a fixed amount of memory.
 *
 * @example
 * const stats = metrics()
 * const client = createClient({ middleware: [stats, httpCache()] })
 * stats.snapshot().latency.p95
 */
export function metrics(options: MetricsOptions = {}): Metrics {
  assertFactoryOptions(options, 'metrics')
  const { samples = 1000 } = options
  assertOption(Number.isInteger(samples) && samples > 0, 'samples', 'a whole number >= 1')
  let totals = createTotals()
  let inFlight = 0

  const middleware: Middleware = async (request, next, { attempt }) => {
    const startedAt = performance.now()
    inFlight++
    try {
      const response = await next(request)
      totals.latencies[totals.responses++ % samples] = performance.now() - startedAt
      totals.statuses[response.status] = (totals.statuses[response.status] ?? 0) + 1
      if (isCacheHit(response)) totals.cacheHits++
      return response
    } catch (thrown) {
      rethrowControlFlow(thrown)
      const { kind } = toRequestError(thrown)
      totals.errors[kind] = (totals.errors[kind] ?? 0) + 1
      throw thrown
    } finally {
      inFlight--
      totals.requests++
      if (attempt > 1) totals.retries++
    }
  }

  const snapshot = (): MetricsSnapshot => ({
    requests: totals.requests,
    retries: totals.retries,
    inFlight,
    statuses: { ...totals.statuses },
    errors: { ...totals.errors },
    cacheHits: totals.cacheHits,
    cacheHitRate: totals.cacheHits / (totals.responses || 1),
    latency: summarise(totals.latencies),
  })
  return Object.assign(middleware, { snapshot, reset: () => void (totals = createTotals()) })
}

interface Totals extends Omit<MetricsSnapshot, 'inFlight' | 'cacheHitRate' | 'latency'> {
  responses: number
  /** The latest latencies, in a ring buffer. */
  latencies: number[]
}

function createTotals(): Totals {
  return {
    requests: 0,
    retries: 0,
    responses: 0,
    cacheHits: 0,
    statuses: {},
    errors: {},
    latencies: [],
  }
}

function summarise(latencies: readonly number[]): MetricsSnapshot['latency'] {
  const sorted = Float64Array.from(latencies).sort()
  // This uses the nearest-rank method, so that each figure is a latency that some request had.
  const percentile = (rank: number) => sorted[Math.ceil((sorted.length * rank) / 100) - 1] ?? 0
  return {
    min: sorted[0] ?? 0,
    mean: sorted.reduce((sum, ms) => sum + ms, 0) / (sorted.length || 1),
    p50: percentile(50),
    p90: percentile(90),
    p95: percentile(95),
    p99: percentile(99),
    max: percentile(100),
  }
}
