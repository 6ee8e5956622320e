const TOKEN = /"(?:\\.|[^"\\])*":?|[[\]{},]|[^[\]{},]+/g

/** An array or object that is being read. `step` is the index or the name of its current item. */
interface OpenBracket {
  readonly path: string
  step: number | string
}

/**
 * One term for each value in a key's canonical text, at any depth, with its path. A filter's key
 * matches partially if the entry's key has all of its terms, so the entry's objects may have more
 * fields. Arrays must have the same length, except the key itself and its first item, where tRPC
 * keeps a path.
 */
export function fieldTerms(text: string): string[] {
  const terms: string[] = []
  const open: OpenBracket[] = []
  for (const [token] of text.matchAll(TOKEN)) {
    const inner = open.at(-1)
    // No other kind of term begins with `~`.
    const path = inner ? `${inner.path}/${inner.step}` : '~'
    if (token === '[' || token === '{') {
      open.push({ path, step: token === '[' ? 0 : '' })
      if (token === '{') terms.push(`${path}={`)
    } else if (token === ']' || token === '}') {
      if (open.length === 1) break
      if (token === ']') terms.push(`${inner!.path}=[${inner!.path === '~/0' ? '' : inner!.step}`)
      open.pop()
    } else if (token === ',') {
      if (typeof inner!.step === 'number') inner!.step++
    } else if (token.endsWith(':')) {
      inner!.step = token
    } else {
      terms.push(`${path}=${token}`)
    }
  }
  return terms
}
