import { parseArgs } from 'node:util'
import { CliError } from './cli-error.ts'

export const HELP = `Usage: tidewell generate SPEC --out FILE [--import PACKAGE] [--check]

Writes one TypeScript file from an OpenAPI document: its types, and a function
for each operation that returns options for a query, a mutation or a stream.

Arguments:
  SPEC                  An OpenAPI 3 or Swagger 2 file, YAML or JSON. A $ref may
                        point to another local file. Nothing is downloaded.

Options:
  -o, --out FILE        The file to write. A failure leaves it as it was.
      --import PACKAGE  The package that FILE imports from. Default: tidewell or
                        @tidewell/core, whichever the app around FILE has.
      --check           Write nothing, and fail if FILE is missing or out of date.
  -h, --help            Show this help.
  -v, --version         Show the version.

Exit status:
  0  FILE is up to date.
  1  SPEC has a fault, FILE cannot be written, or --check failed.
  2  The command line is wrong.

Examples:
  tidewell generate openapi.yaml --out src/api.ts
  tidewell generate openapi.json --out src/api.ts --import @tidewell/vue --check`

export interface GenerateCommand {
  name: 'generate'
  spec: string
  out: string
  /** Without `--import`, the package is found from the output file's folder. */
  importFrom: string | undefined
  check: boolean
}

export type Command = GenerateCommand | { name: 'help' | 'version' }

export class UsageError extends CliError {}

const OPTIONS = {
  out: { type: 'string', short: 'o' },
  import: { type: 'string' },
  check: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

function throwUsageError(cause: string): never {
  throw new UsageError(`${cause}; see tidewell --help`)
}

function parse(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true })
  } catch (thrown) {
    // Keeps the first sentence of Node's message. The rest is advice about dashes.
    return throwUsageError((thrown as Error).message.replace(/\.\s[^]*/, ''))
  }
}

export function readCommand(args: string[]): Command {
  const { values, positionals } = parse(args)
  const [name, spec, extra] = positionals
  const { out, check = false, import: importFrom } = values
  if (values.help || name === 'help') return { name: 'help' }
  if (values.version) return { name: 'version' }
  if (name === undefined)
    throwUsageError('give a command, as in "tidewell generate SPEC --out FILE"')
  if (name !== 'generate') throwUsageError(`there is no command "${name}", only "generate"`)
  if (!spec) throwUsageError('name the OpenAPI file to read')
  if (extra !== undefined) throwUsageError(`generate reads one file, but "${extra}" is a second`)
  if (!out) throwUsageError('name the file to write with --out')
  if (importFrom?.trim() === '') throwUsageError('--import needs the name of a package')
  return { name, spec, out, importFrom, check }
}
