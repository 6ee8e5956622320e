// Middleware that shares responses must know whose they are, even if `bearerAuth` comes after it.

import type { Middleware } from '../options/request-options.ts'
import type { Context } from './caller.ts'

/** Gives the token that each `bearerAuth` would add to a request. */
export const tokenReaders = new WeakMap<
  Middleware,
  (request: Request, context: Context) => Promise<string | undefined>
>()

export function layersAfter(self: Middleware, { options: { middleware = [] } }: Context) {
  return middleware.slice(middleware.indexOf(self) + 1)
}

export function hasLaterAuth(self: Middleware, context: Context): boolean {
  return layersAfter(self, context).some((layer) => tokenReaders.has(layer))
}

/** The token that a request would leave with if it were sent on now. */
export async function laterToken(
  self: Middleware,
  request: Request,
  context: Context,
): Promise<string | undefined> {
  for (const layer of layersAfter(self, context)) {
    const token = await tokenReaders.get(layer)?.(request, context)
    if (token) return token
  }
  return undefined
}
