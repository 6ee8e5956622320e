import { assertFunctions, detail } from '../../checks/assert-option.ts'
import { toMs, type Duration } from '../../checks/duration.ts'
import { assertFactoryOptions } from '../../checks/factory-options.ts'
import { createError, isRequestError } from '../../errors/request-error.ts'
import type { Middleware, RequestOptions } from '../../options/request-options.ts'
import { isOffline } from '../../platform/app-state.ts'
import { Lease } from '../../platform/lease.ts'
import { notifySafely } from '../../platform/notify-safely.ts'
import { SteadyClock } from '../../platform/steady-clock.ts'
import { originOf } from '../../request/url/resolve-url.ts'
import { callerSignals, onAnyAbort } from '../interception/abort.ts'
import { isCacheHit } from '../interception/cache-hit.ts'
import { labelOf } from '../interception/context.ts'
import { parentRequestOf } from '../interception/nested-requests.ts'
import { assertPositiveInteger } from '../interception/option-checks.ts'
import { toOrigin } from '../interception/origins.ts'
import { isOutage, toStatusTest } from '../interception/outage.ts'

export type CircuitState = 'closed' | 'open' | 'half-open'

export interface CircuitBreakerOptions {
  /**
   * How many attempts in a row must fail for an origin's circuit to open.
   * @default 5
   */
  threshold?: number | undefined
  /**
   * How long a circuit stays open before one request may probe the origin.
   * @default '30s'
   */
  cooldown?: Duration | undefined
  /**
   * The statuses that count as failures, besides network errors and timeouts.
   * @default 500 and above
   */
  statuses?: readonly number[] | undefined
  /** Called when a circuit opens, sends its probe, or closes. */
  onStateChange?: ((change: { origin: string; state: CircuitState }) => void) | undefined
}

export interface CircuitBreaker extends Middleware {
  /** The state of an origin's circuit. It is `half-open` as soon as the cooldown has passed. */
  state: (origin: string) => CircuitState
}

/** One origin's state. Opening or closing replaces the object, so a late result changes nothing. */
interface Circuit {
  failures: number
  openedAt?: number
  isHalfOpen?: boolean
  /** The request that is probing, if one is. */
  probe?: Probe | undefined
}

interface Probe {
  readonly options: RequestOptions
  readonly lease: Lease
}

/** Origins may come from data. Past this many, the least recently used is forgotten. */
const MAX_ORIGINS = 1000

/**
 * Stops calling an origin that keeps failing. Its requests then fail at once, as `circuit-open`.
 *
 * @example
 * createClient({ middleware: [circuitBreaker({ threshold: 3, cooldown: '10s' })] })
 */
export function circuitBreaker(options: CircuitBreakerOptions = {}): CircuitBreaker {
  assertFactoryOptions(options, 'circuitBreaker')
  const { threshold = 5, cooldown = 30_000, statuses, onStateChange } = options
  assertPositiveInteger(threshold, 'threshold')
  assertFunctions(options, 'onStateChange')
  const cooldownMs = toMs(cooldown, 'cooldown')
  const isFailing = toStatusTest(statuses)
  const circuits = new Map<string, Circuit>()
  const clock = new SteadyClock()

  function circuitFor(origin: string): Circuit {
    const circuit = circuits.get(origin) ?? { failures: 0 }
    circuits.delete(origin)
    circuits.set(origin, circuit)
    if (circuits.size > MAX_ORIGINS) circuits.delete(circuits.keys().next().value!)
    return circuit
  }

  function stateOf(circuit: Circuit | undefined): CircuitState {
    if (circuit?.openedAt === undefined) return 'closed'
    return clock.hasPassed(cooldownMs, circuit.openedAt) ? 'half-open' : 'open'
  }

  function record(origin: string, circuit: Circuit, hasFailed: boolean): void {
    if (circuits.get(origin) !== circuit) return
    circuit.failures = hasFailed ? circuit.failures + 1 : 0
    if (!circuit.isHalfOpen && circuit.failures < threshold) return
    circuits.set(origin, hasFailed ? { failures: 0, openedAt: clock.now() } : { failures: 0 })
    notifySafely(onStateChange, { origin, state: hasFailed ? 'open' : 'closed' })
  }

  /** Makes a request the probe. Returns a function that ends it, so that another request may try. */
  function beginProbe(origin: string, circuit: Circuit, prober: RequestOptions): () => void {
    const probe: Probe = { options: prober, lease: new Lease() }
    circuit.probe = probe
    if (!circuit.isHalfOpen) notifySafely(onStateChange, { origin, state: 'half-open' })
    circuit.isHalfOpen = true
    return () => {
      probe.lease.end()
      if (circuit.probe === probe) circuit.probe = undefined
    }
  }

  const middleware: Middleware = async (request, next, context) => {
    const origin = originOf(request.url)
    const circuit = circuitFor(origin)
    const state = stateOf(circuit)
    if (circuit.probe?.lease.isLost) circuit.probe = undefined
    // A token refresh that the probe is waiting for must get through.
    if (circuit.probe && circuit.probe.options === parentRequestOf(context)) return next(request)
    if (state === 'open' || circuit.probe) {
      const reason = `not sent, because ${origin} keeps failing${detail('; try again after the `cooldown`')}`
      throw createError(labelOf(request), 'circuit-open', reason)
    }
    const endProbe =
      state === 'half-open' ? beginProbe(origin, circuit, context.options) : undefined
    const stopListening = endProbe && onAnyAbort(callerSignals(request, context), endProbe)
    try {
      const response = await next(request)
      if (!isCacheHit(response)) record(origin, circuit, isFailing(response.status))
      return response
    } catch (thrown) {
      // Being offline says nothing about the origin, and must not delay requests once back online.
      const isDeviceOffline = isRequestError(thrown, 'network') && isOffline()
      if (isOutage(thrown) && !isDeviceOffline) record(origin, circuit, true)
      throw thrown
    } finally {
      stopListening?.()
      endProbe?.()
    }
  }

  const state = (origin: string) => stateOf(circuits.get(toOrigin(origin, 'origin')))
  return Object.assign(middleware, { state })
}
