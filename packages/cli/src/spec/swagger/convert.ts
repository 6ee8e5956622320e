import { upgradeFromTwoToThree } from '@scalar/openapi-upgrader/2.0-to-3.0'
import { isRecord, type SpecNode } from '../spec-node.ts'

export type Fields = Record<string, unknown>

interface Upgraded {
  parameters?: Fields[]
  requestBody?: { required?: boolean; content: Record<string, Fields> }
  responses: Record<string, Fields>
}

const COLLECTION_FORMATS = ['csv', 'ssv', 'tsv', 'pipes', 'multi'] as const

export function placeOf(parameter: SpecNode): string | undefined {
  return parameter.at('in').optionalText()
}

/**
 * Runs the converter on one operation. Schemas are swapped for placeholders meanwhile, so that each
 * keeps its file and line.
 */
export function convert(operation: {
  consumes: string[]
  produces: string[]
  parameters: SpecNode[]
  responses: SpecNode[]
}): Upgraded {
  const schemas: SpecNode[] = []
  const standIn = (owner: SpecNode) => ({ standsFor: schemas.push(owner.at('schema')) - 1 })
  const parameters = operation.parameters.map((parameter) => ({
    name: parameter.at('name').optionalText(),
    in: placeOf(parameter) || 'query',
    description: parameter.at('description').optionalText(),
    type: parameter.at('type').optionalText(),
    collectionFormat: parameter.at('collectionFormat').choice(COLLECTION_FORMATS),
    ...(placeOf(parameter) === 'body' && { schema: standIn(parameter) }),
  }))
  const responses = Object.fromEntries(
    operation.responses.map((response) => {
      const resolved = response.resolve()
      return [response.key, resolved.at('schema').exists ? { schema: standIn(resolved) } : {}]
    }),
  )
  const { paths } = upgradeFromTwoToThree({
    swagger: '2.0',
    paths: { '/': { post: { ...operation, parameters, responses } } },
  })

  function restore(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(restore)
    if (!isRecord(value)) return value
    if (typeof value.standsFor === 'number') return schemas[value.standsFor]
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, restore(item)]))
  }
  return (restore(paths) as { '/': { post: Upgraded } })['/'].post
}
