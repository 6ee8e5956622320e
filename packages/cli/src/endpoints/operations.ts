import { entriesOf } from '../spec/references.ts'
import type { SpecNode } from '../spec/spec-node.ts'
import { upgradeOperation } from '../spec/swagger/upgrade-operation.ts'
import { limitsOf } from './limits.ts'
import { moveFilesToForm } from './misplaced-files.ts'
import { isInBody, readParameters } from './parameters.ts'
import { readResponses, type Responses } from './responses.ts'
import { readRoute, type Route } from './route.ts'

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace']
const OTHER_KEYS = /^(\$ref|summary|description|servers|parameters|x-.*)$/

export interface Operation extends Route, Responses {
  /** The HTTP method, in capitals. */
  method: string
  /** The path as the spec writes it. */
  path: string
  node: SpecNode
  /** GET, HEAD and QUERY, which become queries. */
  isRead: boolean
  body: SpecNode | undefined
  /** What the spec asks for and the function cannot do. */
  limits: string[]
}

export function readOperations(root: SpecNode): Operation[] {
  for (const key of ['webhooks', 'x-ms-paths']) {
    if (root.at(key).fields().length) root.at(key).warn(`"${key}" get no functions`)
  }
  return entriesOf(root.at('paths')).flatMap((item) =>
    operationsIn(item).map((written) => readOperation(root, item, written)),
  )
}

/** The operations of a path item. Each node's `key` is its HTTP method. */
function operationsIn(item: SpecNode): SpecNode[] {
  const keys = new Set(item.chain().flatMap((node) => node.fields().map(({ key }) => key)))
  const isLatest = item.file.spec.version === '3.2'
  const methods = isLatest ? [...METHODS, 'query'] : METHODS
  return [...keys].flatMap((key) => {
    const field = item.nearest(key)
    if (methods.includes(key)) return field
    if (OTHER_KEYS.test(key)) return []
    if (key === 'additionalOperations' && isLatest) {
      return entriesOf(field).filter(
        (each) => /^[\w!#$%&'*+.^`|~-]+$/.test(each.key) || each.warn('this cannot be a method'),
      )
    }
    if (methods.includes(key.toLowerCase()) && !keys.has(key.toLowerCase())) {
      return field.warn('a method must be in lower case') ?? field
    }
    const version = item.file.spec.version
    return field.warn(`"${key}" is left out, since it is no method in version ${version}`) ?? []
  })
}

function readOperation(root: SpecNode, item: SpecNode, written: SpecNode): Operation {
  const method = written.key.toUpperCase()
  const isSwagger = root.file.spec.version === '2.0'
  const node = isSwagger ? upgradeOperation(root, item, written.resolve()) : written.resolve()
  const lists = [...(isSwagger ? [] : [item.nearest('parameters')]), node.at('parameters')]

  let body = node.at('requestBody')
  const misplaced = lists.flatMap((list) => list.items()).find(isInBody)
  if (misplaced) {
    const result = body.exists ? 'is left out' : 'is read as Swagger 2.0 has it'
    misplaced.warn(`a parameter in the body ${result}; OpenAPI 3 has "requestBody" for that`)
    if (!body.exists) body = upgradeOperation(root, item, node).at('requestBody')
  }

  let parameters = readParameters(lists)
  if (/^(POST|PUT|PATCH)$/.test(method))
    ({ parameters, body } = moveFilesToForm({ parameters, body }))

  const mayHaveBody = method !== 'GET' && method !== 'HEAD'
  const operation = {
    method,
    path: item.key,
    node,
    isRead: !mayHaveBody || method === 'QUERY',
    ...readRoute(item, parameters),
    body: body.exists && mayHaveBody ? body : undefined,
    ...readResponses(node.at('responses'), method),
  }
  return { ...operation, limits: limitsOf(operation, item, body) }
}
