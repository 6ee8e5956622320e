import { resolvesToFile, leavesOf } from '../schemas/files.ts'
import type { SpecNode } from '../spec/spec-node.ts'
import { mediaOf } from './media.ts'
import type { Parameter } from './parameters.ts'

interface Request {
  parameters: Parameter[]
  body: SpecNode
}

/**
 * Spring's tools list an upload among the query's parameters, though the server reads it from a
 * multipart form. It is moved there, unless the operation has another kind of body.
 */
export function moveFilesToForm({ parameters, body }: Request): Request {
  const files = parameters.filter(
    ({ place, schema }) => place === 'query' && leavesOf(schema).some(resolvesToFile),
  )
  const offered = mediaOf(body)
  const form = offered.find(({ format }) => format === 'multipart')
  if (!files.length || (body.exists && (!form || offered.length > 1))) return { parameters, body }

  for (const { name, node } of files) {
    node.warn(`a URL cannot hold the file "${name}", so it is a part of a multipart body`)
  }
  const required = files.filter(({ isRequired }) => isRequired).map(({ name }) => name)
  const properties = Object.fromEntries(files.map(({ name, schema }) => [name, schema]))
  const added = { type: 'object', properties, required }
  const schema = form?.schema.exists ? { allOf: [form.schema, added] } : added
  const resolved = body.resolve()
  return {
    parameters: parameters.filter((parameter) => !files.includes(parameter)),
    body: body.with({
      description: resolved.at('description'),
      required: required.length > 0 || resolved.at('required').flag(),
      content: { 'multipart/form-data': { schema, encoding: form?.node.at('encoding') } },
    }),
  }
}
