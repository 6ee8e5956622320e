import type { Sample } from './read-samples.ts'

/** The pages that are about the separate packages, and so may import them. */
const ABOUT_SEPARATE_PACKAGES = /^(docs\/install\.md|packages\/[^/]+\/README\.md)$/

const SEPARATE_PACKAGE = /['"`](@tidewell\/[^'"`]*)/

/**
 * Reports each line of a page's samples that names a `@tidewell/…` package. The README installs
 * `tidewell`, so such a sample would compile here and fail for the reader who copies it.
 */
export function checkImportSpelling(page: string, samples: Sample[]): string[] {
  if (ABOUT_SEPARATE_PACKAGES.test(page)) return []
  return samples.flatMap(({ line, code }) =>
    code.split('\n').flatMap((text, offset) => {
      const name = SEPARATE_PACKAGE.exec(text)?.[1]
      if (!name) return []
      const expected = name.slice(1).replace(/^tidewell\/core/, 'tidewell')
      return `${page}:${line + offset}: import '${expected}', as the README installs it, not '${name}'`
    }),
  )
}
