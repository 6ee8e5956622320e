import type { CacheRequest } from '../cache-request.ts'
import { listOf } from '../rules/header-syntax.ts'
import { isCrossOrigin } from './cross-origin.ts'
import { implicitVaryOf } from './implicit-vary.ts'
import { selectorOf, type Variant } from './vary.ts'

/** Which requests a new response will answer, by its `Vary` and by what it is taken to vary by. */
export function variantOf(cacheRequest: CacheRequest, status: number, headers: Headers): Variant {
  const names = listOf(headers.get('vary')?.toLowerCase())
  if (status === 206) names.push('range')
  // Another origin's `Vary` is hidden unless it is exposed, so any header may have counted.
  const vary =
    isCrossOrigin(cacheRequest.request) && !headers.has('vary')
      ? null
      : [...new Set([...names, ...implicitVaryOf(cacheRequest, headers)])]
  return { vary, selector: selectorOf(vary, cacheRequest.varyFields) }
}
