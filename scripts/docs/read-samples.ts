export interface Sample {
  /** The line of the page on which the code begins, from 1. */
  line: number
  code: string
  extension: 'ts' | 'tsx'
  /** From a first line such as `// app/clients.ts`, with no folder or extension. */
  name: string | undefined
}

const FENCE = /^([ \t]*)(`{3,})[ \t]*(\w*).*\n([^]*?)^\1\2[ \t]*$/dgm
const VUE_SCRIPT = /<script\b(?:"[^"]*"|[^">])*>([^]*?)<\/script>/dg
const FILE_NAME = /^\s*\/\/ (?:\S+\/)?([\w-]+)\.tsx?\n/

const EXTENSIONS: Record<string, Sample['extension']> = {
  ts: 'ts',
  typescript: 'ts',
  js: 'ts',
  javascript: 'ts',
  tsx: 'tsx',
  jsx: 'tsx',
}

/** The code of a Markdown page's fenced blocks, and of the scripts in its Vue blocks. */
export function readSamples(page: string): Sample[] {
  const sampleAt = (offset: number, code: string, extension: Sample['extension']): Sample => ({
    line: page.slice(0, offset).split('\n').length,
    code,
    extension,
    name: FILE_NAME.exec(code)?.[1],
  })

  return [...page.matchAll(FENCE)].flatMap((fence) => {
    const [, , , language = '', code = ''] = fence
    const start = fence.indices![4]![0]
    if (language === 'vue') {
      return [...code.matchAll(VUE_SCRIPT)].map((script) =>
        sampleAt(start + script.indices![1]![0], script[1]!, 'ts'),
      )
    }
    const extension = EXTENSIONS[language]
    return extension ? [sampleAt(start, code, extension)] : []
  })
}
