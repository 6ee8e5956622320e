import { COMPOSITIONS, mayBe, propertiesOf } from '../schemas/composition.ts'
import { isFile, resolvesToFile, leavesOf } from '../schemas/files.ts'
import type { SpecNode } from '../spec/spec-node.ts'
import { filePartsOf } from './forms.ts'
import { essenceOf, haveSameSchema, mediaOf, prefer, type Media } from './media.ts'

/** How one function sends its body. */
export interface Body {
  node: SpecNode
  media: Media
  /** The media type to send in place of `media` when the body holds a file. */
  multipart?: Media | undefined
  offered: Media[]
}

/** A body as the generated code has it. */
export interface Encoded {
  type: string
  /** The expression for the request's body. */
  code: string
  /** The expression for the content type. If there is none, Tidewell or the platform sets one. */
  contentType?: string | undefined
  /** Whether a body is sent even if the caller gives none, because it carries stream settings. */
  isAlwaysSent?: boolean
}

/** The ways to send an operation's body: the usual one, then each that carries something else. */
export function bodiesOf(node: SpecNode | undefined): Body[] {
  if (!node) return []
  const offered = mediaOf(node)
  if (!offered.length) {
    if (node.resolve().exists) node.warn('the body has no "content", so it takes anything, as JSON')
    const blank = node.with(undefined)
    offered.push({ type: 'application/json', format: 'json', node: blank, schema: blank })
  }
  const media = usualMedia(offered)
  const form = prefer(offered, ['multipart'])
  const takesFields =
    ['json', 'form', 'any'].includes(media.format) && !resolvesToFile(media.schema)
  const multipart = takesFields && form && filePartsOf(form).size ? form : undefined

  const covered = [media, ...(multipart ? [multipart] : [])]
  const bodies: Body[] = [{ node, media, multipart, offered }]
  // Each PATCH format gets its own function, unless plain JSON is offered too: then the spec is
  // just listing every type that the server parses.
  const hasPlainJson = offered.some(({ type }) => essenceOf(type) === 'application/json')
  for (const other of offered) {
    const isOwnPatch = !hasPlainJson && /patch\+/i.test(other.type)
    const isCovered = (each: Media) =>
      each === other || (!isOwnPatch && carriesTheSame(each, other))
    if (covered.some(isCovered)) continue
    covered.push(other)
    bodies.push({ node, media: other, offered })
  }
  return bodies
}

function carriesTheSame(a: Media, b: Media): boolean {
  if (a.format === 'bytes' && b.format === 'bytes') return true
  if (!haveSameSchema(a, b)) return false
  // With no schema, only the format says what a body is. Two kinds of text are told apart by their
  // media types.
  if (a.format === 'text' && b.format === 'text') return /xml/i.test(a.type) && /xml/i.test(b.type)
  return a.schema.exists || a.format === b.format
}

function usualMedia(offered: Media[]): Media {
  const multipart = prefer(offered, ['multipart'])
  const hasOtherJson = offered.filter(({ format }) => format === 'json').length > 1
  // Frameworks list one schema under every type that they parse, though not all can carry it.
  const usable = offered.filter((media) => {
    if (isJsonPatch(media) && hasOtherJson && !mayBe(media.schema, 'array')) return false
    return !multipart || media === multipart || !hasFiles(media.schema)
  })
  const media = prefer(usable, ['json', 'form', 'multipart', 'any', 'text']) ?? offered[0]!
  const bytes = offered.find((each) => each.format === 'bytes' && haveSameSchema(each, media))
  return bytes && resolvesToFile(media.schema) ? bytes : media
}

export function isJsonPatch({ type }: Media): boolean {
  return essenceOf(type) === 'application/json-patch+json'
}

function hasFiles(schema: SpecNode): boolean {
  return [...propertiesOf(schema, COMPOSITIONS).values()].flatMap(leavesOf).some(isFile)
}
