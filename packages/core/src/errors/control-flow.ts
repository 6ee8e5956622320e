// Next.js controls a render by throwing: from `redirect()`, `notFound()`, or `cookies()` in a page
// that it meant to prerender. Such an error is not a failure, and must reach Next unchanged.

import { fieldOf } from './read-thrown.ts'

/** Matches the `digest` of a control-flow error. An ordinary error's `digest` is a hash. */
const DIGEST = /^(NEXT_|DYNAMIC_SERVER_USAGE|BAILOUT_TO_CLIENT|HANGING_PROMISE)/

/** How far a chain of `cause` is followed, since it may be circular. */
const MAX_CAUSES = 8

/** The control-flow error that `thrown` is, or that it has among its causes. */
export function controlFlowOf(thrown: unknown): unknown {
  for (let depth = 0; thrown && depth < MAX_CAUSES; depth++) {
    const digest = fieldOf(thrown, 'digest')
    if (typeof digest === 'string' && DIGEST.test(digest)) return thrown
    // Two kinds have no digest: those of `dynamic = 'error'` and of partial prerendering in Next
    // 15.
    if (fieldOf(thrown, 'code') === 'NEXT_STATIC_GEN_BAILOUT') return thrown
    if (fieldOf(thrown, '$$typeof') === Symbol.for('react.postpone')) return thrown
    thrown = fieldOf(thrown, 'cause')
  }
  return undefined
}

/**
 * Rethrows a control-flow error. Call it first in a `catch` that wraps, reports or ignores errors.
 */
export function rethrowControlFlow(thrown: unknown): void {
  const controlFlow = controlFlowOf(thrown)
  if (controlFlow) throw controlFlow
}
