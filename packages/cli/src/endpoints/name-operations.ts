import { claim, toFunctionName, toPascalCase } from '../code/names.ts'
import { bodiesOf, type Body } from './bodies.ts'
import { essenceOf } from './media.ts'
import type { Operation } from './operations.ts'

/** One generated function. An operation has one for each kind of answer and of body. */
export interface Endpoint {
  name: string
  operation: Operation
  isStream: boolean
  body: Body | undefined
  /** Whether the function sends a body other than the operation's usual one. */
  isAlternative: boolean
}

/** No name depends on the order of the document, so moving an operation never swaps two. */
export function nameOperations(operations: Operation[]): Endpoint[] {
  const candidates = operations.map((operation) => {
    const id = operation.node.at('operationId').text() ?? ''
    const fromId = toFunctionName(id)
    const name = fromId || toFunctionName(routeName(operation))
    return { operation, name, hasId: !!fromId, isExact: name === id }
  })
  const byName = new Map<string, typeof candidates>()
  for (const candidate of candidates)
    byName.set(candidate.name, [...(byName.get(candidate.name) ?? []), candidate])

  const taken = new Set<string>()
  const names = new Map<Operation, string>()
  for (const [name, group] of byName) {
    const [owner, second] = group.length > 1 ? group.filter(({ isExact }) => isExact) : group
    if (owner && !second) names.set(owner.operation, claim(taken, name))
  }
  const inRouteOrder = candidates.toSorted((a, b) =>
    routeOf(a.operation) < routeOf(b.operation) ? -1 : 1,
  )
  for (const { operation, name, hasId } of inRouteOrder) {
    if (names.has(operation)) continue
    names.set(operation, claim(taken, hasId ? name + toPascalCase(routeName(operation)) : name))
  }

  const usual = operations.flatMap((operation) => {
    const name = names.get(operation)!
    const [body, ...others] = bodiesOf(operation.body)
    const first = { name, operation, isStream: !operation.answer, body, others }
    if (!operation.answer || !operation.stream) return first
    return [first, { ...first, name: claim(taken, `${name}Stream`), isStream: true }]
  })
  // The functions for other bodies are named last, so that a new media type in the spec renames
  // nothing.
  return usual.flatMap(({ others, ...endpoint }) => [
    { ...endpoint, isAlternative: false },
    ...others.map((body) => {
      const name = claim(taken, `${endpoint.name}As${mediaName(body)}`)
      return { ...endpoint, name, body, isAlternative: true }
    }),
  ])
}

/** `text/csv` is `Csv`, and `application/merge-patch+json` is `MergePatch`. */
function mediaName({ media }: Body): string {
  if (media.format === 'form') return 'Form'
  if (media.format === 'multipart') return 'Multipart'
  if (media.format === 'bytes' || media.format === 'any') return 'Bytes'
  const subtype = essenceOf(media.type).replace(/^.*?\/(x-|vnd\.)?|(?<=\w)\+json$/g, '')
  return subtype === 'plain' ? 'Text' : toPascalCase(subtype)
}

function routeOf({ method, path }: Operation): string {
  return `${path} ${method}`
}

/** `GET /users/{id}/posts` is `getUsersByIdPosts`. */
function routeName({ method, path }: Operation): string {
  return method.toLowerCase() + (toPascalCase(path.replaceAll('{', ' by ')) || 'Root')
}
