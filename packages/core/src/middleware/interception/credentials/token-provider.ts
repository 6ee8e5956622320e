// Middleware that shares responses must know whose they are, even if `bearerAuth` comes after it.

import type { Middleware } from '../../../options/request-options.ts'
import type { MiddlewareContext, Next } from '../context.ts'

/** The token that a later middleware would add to a request. */
export interface TokenPreview {
  readonly token: string
  /** Gives the request with that token, and a `next` that takes the token off again. */
  readonly applyTo: (next: Next) => { request: Request; next: Next }
}

/** A middleware with this method lets earlier ones see the token that it is going to add. */
export interface TokenProvider {
  readonly previewToken?: (
    request: Request,
    context: MiddlewareContext,
  ) => Promise<TokenPreview | undefined>
}

export function middlewareAfter(
  self: Middleware,
  { options: { middleware = [] } }: MiddlewareContext,
): (Middleware & TokenProvider)[] {
  return middleware.slice(middleware.indexOf(self) + 1)
}

/** The token that a request would leave with if it were passed on now. */
export async function previewLaterToken(
  self: Middleware,
  request: Request,
  context: MiddlewareContext,
): Promise<TokenPreview | undefined> {
  for (const layer of middlewareAfter(self, context)) {
    const preview = await layer.previewToken?.(request, context)
    if (preview) return preview
  }
  return undefined
}
