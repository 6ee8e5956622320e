import { getSystemErrorMap } from 'node:util'

/** Something for the user to put right. Its message names the place and the cause. */
export class Failure extends Error {}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown)
}

/** Runs file system calls, and turns what they throw into `PATH: cannot VERB it: CAUSE`. */
export function withFile<Result>(path: string, verb: string, act: () => Result): Result {
  try {
    return act()
  } catch (thrown) {
    if (thrown instanceof Failure) throw thrown
    const [, cause] = getSystemErrorMap().get((thrown as NodeJS.ErrnoException).errno ?? 0) ?? []
    throw new Failure(`${path}: cannot ${verb} it: ${cause ?? messageOf(thrown)}`)
  }
}
