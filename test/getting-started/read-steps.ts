import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../../scripts/entry-points.js'

export const FRAMEWORKS = ['React', 'Vue']

export type Instruction = { command: string } | { file: string; content: string }

const FENCE = /^```(\w*)\n([^]*?)^```$/gm
const FILE_NAME = /^(?:\/\/|<!--) ([\w./-]+\.\w+)(?: -->)?\n/

/** What each numbered step of the page tells a user of `framework` to run and to write, by its title. */
export function readSteps(framework: string): Map<string, Instruction[]> {
  const page = readFileSync(join(ROOT, 'docs/getting-started.md'), 'utf8')
  const isForOtherFramework = (part: string) =>
    FRAMEWORKS.some((name) => name !== framework && headingOf(part) === name)

  const steps = page.split(/^## \d+\. /m).slice(1)
  return new Map(
    steps.map((step) => {
      const parts = step.split(/^### /m).filter((part) => !isForOtherFramework(part))
      return [headingOf(step), parts.flatMap(readInstructions)]
    }),
  )
}

const headingOf = (section: string) => section.slice(0, section.indexOf('\n'))

function readInstructions(text: string): Instruction[] {
  return [...text.matchAll(FENCE)].flatMap<Instruction>(([, language, content = '']) => {
    const lines = content.trim().split('\n')
    if (language === 'sh') return lines.map((command) => ({ command }))
    const file = FILE_NAME.exec(content)?.[1]
    if (!file) throw new Error(`This sample does not name its file in its first line:\n${content}`)
    return { file, content }
  })
}
