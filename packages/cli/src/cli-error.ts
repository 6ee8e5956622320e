import { getSystemErrorMap } from 'node:util'

/** An error that the user must fix. Its message names the place and the cause. */
export class CliError extends Error {}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown)
}

/** Runs file system calls, and turns what they throw into `PATH: cannot VERB it: CAUSE`. */
export function withFile<Result>(path: string, verb: string, act: () => Result): Result {
  try {
    return act()
  } catch (thrown) {
    if (thrown instanceof CliError) throw thrown
    const [, cause] = getSystemErrorMap().get((thrown as NodeJS.ErrnoException).errno ?? 0) ?? []
    throw new CliError(`${path}: cannot ${verb} it: ${cause ?? messageOf(thrown)}`)
  }
}
