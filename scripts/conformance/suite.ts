export interface Outcome {
  /** This suite's part of the summary line. */
  score: string
  /** Any miss fails the run. */
  misses: string[]
}

export interface Suite {
  /** Where its data is, inside the folder given to the runner. */
  folder: string
  run(folder: string): Promise<Outcome>
}

export interface Case {
  name: string
  /** Throws on a miss. */
  check(): Promise<void>
}

/** Runs cases that must all hold. Finding fewer than `required` is a miss too. */
export async function checkAll(title: string, required: number, cases: Case[]): Promise<Outcome> {
  const misses: string[] = []
  for (const each of cases) {
    await each.check().catch((thrown) => misses.push(`${each.name}: ${messageOf(thrown)}`))
  }
  const score = `${title} ${cases.length - misses.length} of ${Math.max(cases.length, required)}`
  if (cases.length < required) misses.push(`found ${cases.length} of the ${required} cases`)
  return { score, misses }
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown)
}
