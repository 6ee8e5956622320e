import { createRequire, register, type ResolveHook } from 'node:module'

/**
 * Makes openapi-typescript load this package's TypeScript. An installer that ignores peer ranges,
 * such as Yarn 1 or `npm --legacy-peer-deps`, hands it the app's, which may have no compiler API.
 */
export function shareTypeScript(): void {
  const ours = createRequire(import.meta.url)
  const theirs = createRequire(ours.resolve('openapi-typescript'))
  const manifest = 'typescript/package.json'
  try {
    if (theirs.resolve(manifest) === ours.resolve(manifest)) return
  } catch {
    // openapi-typescript finds no TypeScript at all, so it needs the hook too.
  }
  register(import.meta.url)
}

/** The module hook that `register` installs. */
export const resolve: ResolveHook = (specifier, context, next) =>
  next(specifier, specifier === 'typescript' ? { ...context, parentURL: import.meta.url } : context)
