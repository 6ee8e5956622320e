import { createRequire } from 'node:module'
import { HELP, readCommand, UsageError, type GenerateCommand } from './command-line.ts'
import { CliError, messageOf } from './cli-error.ts'
import { findInstalledPackage } from './installed-package.ts'
import { checkOutputPath, readOutput, writeOutput } from './output.ts'

type Terminal = Record<'log' | 'error', (text: string) => void>

/** Runs a command line, and resolves to the exit status. */
export async function main(args: string[], terminal: Terminal): Promise<number> {
  try {
    const command = readCommand(args)
    if (command.name === 'generate') await runGenerate(command, terminal)
    else terminal.log(command.name === 'help' ? HELP : version())
    return 0
  } catch (thrown) {
    terminal.error(oneLine(`error: ${messageOf(thrown)}`))
    return thrown instanceof UsageError ? 2 : 1
  }
}

async function runGenerate({ spec, out, importFrom, check }: GenerateCommand, terminal: Terminal) {
  // TypeScript is slow to load, and the help has no need of it.
  const { generate } = await import('./generate.ts')
  const { code, count, inputs, warnings } = generate(spec, importFrom ?? findInstalledPackage(out))
  checkOutputPath(out, inputs)

  const existing = readOutput(out)
  if (check && existing !== code) {
    const state = existing === undefined ? 'does not exist' : 'is out of date'
    throw new CliError(`${out} ${state}; run the same command without --check`)
  }
  if (existing !== code) writeOutput(out, code)
  for (const warning of warnings) terminal.error(oneLine(`warning: ${warning}`))
  if (existing === code) return terminal.log(oneLine(`${out} is up to date`))
  terminal.log(oneLine(`Wrote ${count} ${count === 1 ? 'endpoint' : 'endpoints'} to ${out}`))
}

function version(): string {
  return (createRequire(import.meta.url)('../package.json') as { version: string }).version
}

/** A message may quote the spec, which must not break the line or steer the terminal. */
function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ')
}
