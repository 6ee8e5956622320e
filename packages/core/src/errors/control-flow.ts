// Next.js steers a render by throwing: `redirect()`, `notFound()`, or `cookies()` in a page that it
// had meant to prerender. Such an error is no failure, and works only if it reaches Next untouched.

import { fieldOf } from './read-thrown.ts'

/** Next gives ordinary errors a `digest` too, but theirs is a hash. */
const DIGEST = /^(NEXT_|DYNAMIC_SERVER_USAGE|BAILOUT_TO_CLIENT|HANGING_PROMISE)/

/** Causes can form a circle. */
const MAX_CAUSES = 8

/** The control-flow error that `thrown` is, or that it has among its causes. */
export function controlFlowOf(thrown: unknown): unknown {
  for (let depth = 0; thrown && depth < MAX_CAUSES; depth++) {
    const digest = fieldOf(thrown, 'digest')
    if (typeof digest === 'string' && DIGEST.test(digest)) return thrown
    // These two have no digest: `dynamic = 'error'`, and partial prerendering in Next 15.
    if (fieldOf(thrown, 'code') === 'NEXT_STATIC_GEN_BAILOUT') return thrown
    if (fieldOf(thrown, '$$typeof') === Symbol.for('react.postpone')) return thrown
    thrown = fieldOf(thrown, 'cause')
  }
  return undefined
}

/** Begins a `catch` that would otherwise wrap, report or swallow what was thrown. */
export function rethrowControlFlow(thrown: unknown): void {
  const controlFlow = controlFlowOf(thrown)
  if (controlFlow) throw controlFlow
}
