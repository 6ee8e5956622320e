import { Failure } from '../failure.ts'
import { SpecFiles } from './files.ts'
import { checkReferences } from './references.ts'
import type { SpecNode } from './spec-node.ts'

/** Reads an OpenAPI 3.0 or 3.1 document, and every file that it refers to. */
export function openSpec(path: string): { root: SpecNode; files: SpecFiles } {
  if (/^https?:\/\//i.test(path)) {
    throw new Failure(`${path}: nothing is downloaded; save the spec and give its path`)
  }
  const files = new SpecFiles()
  const root = files.open(path)
  checkVersion(root)
  checkReferences(root)
  return { root, files }
}

function checkVersion(root: SpecNode): void {
  if (root.has('swagger')) {
    root
      .at('swagger')
      .fail('Swagger 2 is not supported; convert the document to OpenAPI 3.0 or 3.1')
  }
  const field = root.at('openapi')
  const version = field.text() ?? root.fail('this is not an OpenAPI document: it has no "openapi"')
  // YAML reads a bare 3.0 as the number 3.
  if (!/^3(\.[01](\.|$)|$)/.test(version.trim())) {
    field.fail(`OpenAPI ${version} is not supported, only 3.0 and 3.1`)
  }
}
