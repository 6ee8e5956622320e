import { CliError } from '../cli-error.ts'
import { SpecFiles } from './files.ts'
import { followAll } from './references.ts'
import type { Spec, SpecNode } from './spec-node.ts'

export interface OpenedSpec {
  root: SpecNode
  /** Every node that some `$ref` points to. */
  targets: SpecNode[]
  files: SpecFiles
}

/** Reads a Swagger 2.0 or OpenAPI 3 document, and every file that it refers to. */
export function openSpec(path: string): OpenedSpec {
  if (/^https?:\/\//i.test(path)) {
    throw new CliError(`${path}: nothing is downloaded; save the spec and give its path`)
  }
  const files = new SpecFiles()
  const root = files.open(path)
  files.spec.version = versionOf(root)
  return { root, targets: followAll(root), files }
}

function versionOf(root: SpecNode): Spec['version'] {
  const isSwagger = root.has('swagger') && !root.has('openapi')
  const field = root.at(isSwagger ? 'swagger' : 'openapi')
  const written =
    field.optionalText() ??
    root.fail('this is not an OpenAPI document: it has no "openapi" or "swagger"')
  // YAML reads a bare 3.0 as the number 3.
  const [major, minor = '0'] = written.trim().split('.')
  const known = (['2.0', '3.0', '3.1', '3.2'] as const).find((each) => each === `${major}.${minor}`)
  const name = isSwagger ? 'Swagger' : 'OpenAPI'
  return known ?? field.fail(`${name} ${written} is not supported, only 2.0, 3.0, 3.1 and 3.2`)
}
