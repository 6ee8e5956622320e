import { Imports } from './code/imports.ts'
import { TypeNames } from './code/names.ts'
import { toComment } from './code/text.ts'
import { printEndpoints } from './endpoints/endpoint.ts'
import { nameOperations } from './endpoints/name-operations.ts'
import { readOperations } from './endpoints/operations.ts'
import { findTextualFiles } from './endpoints/textual-files.ts'
import { CliError, messageOf } from './cli-error.ts'
import { Types } from './schemas/types.ts'
import { openSpec } from './spec/open-spec.ts'
import { kindOf } from './warnings.ts'

export interface Generated {
  code: string
  /** How many functions the code exports. */
  count: number
  /** Every file that was read. */
  inputs: string[]
  warnings: string[]
}

/** The code depends on what the spec says, never on its path, format or encoding, or on the time. */
export function generate(path: string, importFrom: string): Generated {
  try {
    return printFile(path, importFrom)
  } catch (thrown) {
    throw thrown instanceof CliError ? thrown : new CliError(`${path}: ${messageOf(thrown)}`)
  }
}

function printFile(path: string, importFrom: string): Generated {
  const spec = openSpec(path)
  const { root, files } = spec
  const { warnings } = files.spec
  const operations = readOperations(root)
  const names = new TypeNames()
  const types = new Types(spec, names, findTextualFiles(operations))
  const imports = new Imports()
  const endpoints = printEndpoints(nameOperations(operations), { names, types, imports })
  const declarations = types.declarations()
  if (!endpoints.length && !declarations.length) {
    const [cause] = warnings.lines()
    if (cause) throw new CliError(`${cause}; nothing is left to generate`)
    root.fail('there are no operations or schemas')
  }
  for (const { method, path: route, limits } of operations) {
    const place = () => `${method} ${route}`
    for (const message of limits)
      warnings.add(kindOf(message), place() + message, { place, message })
  }

  const sections = [
    toComment([
      root.at('info').at('title').optionalText(),
      'Written by `tidewell generate`. Change the OpenAPI document, not this file.',
    ]).trimEnd(),
    imports.statement(importFrom),
    ...declarations,
    ...endpoints,
    ...imports.serializers(),
  ]
  return {
    code: `${sections.filter(Boolean).join('\n\n')}\n`,
    count: endpoints.length,
    inputs: files.paths(),
    warnings: warnings.lines(),
  }
}
