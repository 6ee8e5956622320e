import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { ROOT } from '../entry-points.js'

const FENCED_CODE = /^([ \t]*)(`{3,})[^]*?^\1\2[ \t]*$/gm
const INLINE_CODE = /`[^`\n]*`/g
const LOCAL_LINK = /\]\((?!\w+:)([^)#\s]*)(?:#([^)\s]*))?\)/g

/** Reports each link on a page to a file or a heading that does not exist. */
export function checkLinks(page: string): string[] {
  return readProse(page).flatMap((line, index) =>
    [...line.replace(INLINE_CODE, '').matchAll(LOCAL_LINK)].flatMap(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page
      const place = `${page}:${index + 1}`
      if (!existsSync(join(ROOT, target))) return `${place}: there is no file ${target}`
      if (!anchor || !target.endsWith('.md') || anchorsOf(target).includes(anchor)) return []
      return `${place}: ${target} has no heading #${anchor}`
    }),
  )
}

/** A page's lines, with those of its code blocks left empty. */
function readProse(page: string): string[] {
  return readFileSync(join(ROOT, page), 'utf8')
    .replace(FENCED_CODE, (code) => code.replace(/.+/g, ''))
    .split('\n')
}

/** The anchors that GitHub gives a page's headings. It numbers the repeats of a heading from 1. */
function anchorsOf(page: string): string[] {
  const slugs = readProse(page)
    .flatMap((line) => /^#+ (.*)/.exec(line)?.[1] ?? [])
    .map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, '')
        .replaceAll(' ', '-'),
    )
  return slugs.map((slug, index) => {
    const repeats = slugs.slice(0, index).filter((earlier) => earlier === slug).length
    return repeats ? `${slug}-${repeats}` : slug
  })
}
