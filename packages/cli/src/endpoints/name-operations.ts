import { claim, toFunctionName, toPascalCase } from '../code/names.ts'
import type { Operation } from './operations.ts'

/** One generated function. An operation that can both answer and stream has two. */
export interface Endpoint {
  name: string
  operation: Operation
  isStream: boolean
}

/** No name depends on the order of the document, so moving an operation never swaps two. */
export function nameOperations(operations: Operation[]): Endpoint[] {
  const wishes = operations.map((operation) => {
    const id = operation.node.at('operationId').text() ?? ''
    const fromId = toFunctionName(id)
    const name = fromId || toFunctionName(routeName(operation))
    return { operation, name, hasId: !!fromId, isExact: name === id }
  })
  const rivals = new Map<string, typeof wishes>()
  for (const wish of wishes) rivals.set(wish.name, [...(rivals.get(wish.name) ?? []), wish])

  const taken = new Set<string>()
  const names = new Map<Operation, string>()
  for (const [name, group] of rivals) {
    const [owner, second] = group.length > 1 ? group.filter(({ isExact }) => isExact) : group
    if (owner && !second) names.set(owner.operation, claim(taken, name))
  }
  const inRouteOrder = wishes.toSorted((a, b) =>
    routeOf(a.operation) < routeOf(b.operation) ? -1 : 1,
  )
  for (const { operation, name, hasId } of inRouteOrder) {
    if (names.has(operation)) continue
    names.set(operation, claim(taken, hasId ? name + toPascalCase(routeName(operation)) : name))
  }

  return operations.flatMap((operation) => {
    const name = names.get(operation)!
    const first = { name, operation, isStream: !operation.answer }
    if (!operation.answer || !operation.stream) return first
    return [first, { name: claim(taken, `${name}Stream`), operation, isStream: true }]
  })
}

function routeOf({ method, path }: Operation): string {
  return `${path} ${method}`
}

/** `GET /users/{id}/posts` is `getUsersByIdPosts`. */
function routeName({ method, path }: Operation): string {
  return method.toLowerCase() + (toPascalCase(path.replaceAll('{', ' by ')) || 'Root')
}
