import { randomUUID } from 'node:crypto'
import * as fs from 'node:fs'
import { basename, dirname, join, sep } from 'node:path'
import { CliError, withFile } from './cli-error.ts'

/** Refuses a path where a generated file would do harm, or cannot go. */
export function checkOutputPath(path: string, inputs: string[]): void {
  withFile(path, 'write', () => {
    const target = fs.statSync(path, { bigint: true, throwIfNoEntry: false })
    if (target?.isDirectory() || path.endsWith('/') || path.endsWith(sep)) {
      throw new CliError(`${path} is a directory; give --out a file, as in ${join(path, 'api.ts')}`)
    }
    if (!target) return
    if (!target.isFile()) throw new CliError(`${path} is not a regular file; give --out another`)
    // Compared by identity, since links and letter case give one file many paths.
    for (const input of inputs) {
      const { dev, ino } = fs.statSync(input, { bigint: true })
      if (dev === target.dev && ino === target.ino) {
        throw new CliError(
          `${path} is part of the spec, and would be lost; give --out another file`,
        )
      }
    }
  })
}

/** The file as it was generated, whatever Git or an editor has done to its line ends. */
export function readOutput(path: string): string | undefined {
  if (!fs.existsSync(path)) return undefined
  const bytes = withFile(path, 'read', () => fs.readFileSync(path))
  return new TextDecoder().decode(bytes).replaceAll('\r\n', '\n')
}

/** Replaces the file in one step, so that no reader and no crash leaves or sees half of it. */
export function writeOutput(path: string, code: string): void {
  withFile(path, 'write', () => {
    const old = fs.statSync(path, { throwIfNoEntry: false })
    const target = old ? fs.realpathSync(path) : path
    const draft = join(dirname(target), `.${basename(target)}.${randomUUID()}`)
    fs.mkdirSync(dirname(target), { recursive: true })
    try {
      fs.writeFileSync(draft, code, { flag: 'wx', flush: true })
      if (old) fs.chmodSync(draft, old.mode)
      fs.renameSync(draft, target)
    } finally {
      fs.rmSync(draft, { force: true })
    }
  })
}
