import type { Description, Json, Operation } from './description.ts'
import { FILE, sampleOf } from './sample.ts'

export interface Call {
  operation: Operation
  /** The generated function. */
  name: string
  args: Json
  /** The media type whose schema the body was built from. */
  bodyType: string | undefined
}

export const GROUPS: Record<string, string> = { path: 'params', query: 'query', header: 'headers' }

/** The functions in a generated file, by the `METHOD path` in their comments. */
export function functionsIn(code: string): Map<string, string[]> {
  const functions = new Map<string, string[]>()
  const pattern = /`([A-Z]+ \/\S*)`(?: \*\/|\n(?: \*.*\n)*? \*\/)\nexport function (\w+)/g
  for (const [, route, name] of code.replaceAll('\\@', '@').matchAll(pattern)) {
    functions.set(route!, [...(functions.get(route!) ?? []), name!])
  }
  return functions
}

/** A call with only what is required, one with all that is optional, and one with files if it takes any. */
export function callsOf(description: Description, operation: Operation, name: string): Call[] {
  const types = Object.keys(operation.bodies)
  const usual = types.find((type) => type === 'application/json') ?? types[0]
  const call = (depth: number, bodyType: string | undefined): Call => {
    const args: Json = {}
    for (const { name: key, in: place, required, schema } of operation.parameters) {
      if (!required && !depth) continue
      const value = sampleOf(description, schema, 1)
      // A header holds only ASCII.
      const sendable =
        place === 'header' && typeof value === 'string' ? value.replace('é', 'e') : value
      args[GROUPS[place]!] = { ...args[GROUPS[place]!], [key]: sendable }
    }
    if (bodyType) args.body = sampleOf(description, operation.bodies[bodyType]!, depth)
    return { operation, name, args, bodyType }
  }
  const calls = [call(0, operation.isBodyRequired ? usual : undefined), call(3, usual)]
  const form = types.find((type) => type === 'multipart/form-data' && type !== usual)
  const withFiles = form && call(1, form)
  return withFiles && JSON.stringify(withFiles.args).includes(FILE) ? [...calls, withFiles] : calls
}

/** TypeScript for a call, so that the compiler checks the arguments against the generated types. */
export function printCall({ name, args, bodyType }: Call): string {
  const text = Object.keys(args).length ? JSON.stringify(args) : ''
  const file = `new File(['${FILE}'], 'a.bin')`
  return `api.${name}(${bodyType === 'application/json' ? text : text.replaceAll(`"${FILE}"`, file)})`
}
