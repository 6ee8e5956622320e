import type { HttpBindings } from '@hono/node-server'
import type { Context, MiddlewareHandler } from 'hono'

export interface Env {
  Bindings: HttpBindings & { visitorId: string }
}

const MAX_VISITORS = 500

/** Each visitor's state, by the function that created it. The least recently seen comes first. */
const visitors = new Map<string, Map<() => unknown, unknown>>()

export const identify: MiddlewareHandler<Env> = ({ env: { visitorId } }, next) => {
  const state = visitors.get(visitorId) ?? new Map()
  visitors.delete(visitorId)
  visitors.set(visitorId, state)
  if (visitors.size > MAX_VISITORS) visitors.delete(visitors.keys().next().value!)
  return next()
}

/** Declares state of which each visitor has a copy, and returns the way to a request's copy. */
export function perVisitor<State>(create: () => State): (c: Context<Env>) => State {
  return (c) => {
    const state = visitors.get(c.env.visitorId) ?? new Map()
    if (!state.has(create)) state.set(create, create())
    return state.get(create) as State
  }
}
