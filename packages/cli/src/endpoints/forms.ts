import { quote, toKey, toList, toObject } from '../code/text.ts'
import {
  COMPOSITIONS,
  isMarked,
  mayBe,
  partsOf,
  propertiesOf,
  valuesOf,
} from '../schemas/composition.ts'
import { fieldsOf, filesWithin, resolvesToFile, leavesOf } from '../schemas/files.ts'
import { printType } from '../schemas/print-type.ts'
import { BLOB, STRING, union, type Schema } from '../schemas/schema.ts'
import type { Types } from '../schemas/types.ts'
import { entriesOf } from '../spec/references.ts'
import type { SpecNode } from '../spec/spec-node.ts'
import { formatOf, type Media } from './media.ts'
import { readStyling, toFieldStyle } from './parameters.ts'

const TEXT_OR_FILE = union([STRING, BLOB])

/** The type of a form. In a multipart one, every part that is a file takes a `Blob`. */
export function formType(media: Media, types: Types): string {
  const kinds = types.kindsOf(media.schema)
  if (!kinds.includes('object')) return 'Record<string, unknown>'
  const files = media.format === 'multipart' ? filePartsOf(media) : new Map<SpecNode, Schema>()
  const isTypedSo = [...files.keys()].every((leaf) => types.kindsOf(leaf).includes('file'))
  const byValue = new Map([...files].map(([{ value }, type]) => [value, type]))
  const schema = isTypedSo ? types.sent(media.schema) : types.sentWithFiles(media.schema, byValue)
  return kinds.length === 1 ? printType(schema) : `(${printType(schema)}) & object`
}

/** The schemas of a form's files, each with its type. A file of text may also be given as a string. */
export function filePartsOf(media: Media): Map<SpecNode, Schema> {
  const { node, schema } = media
  const encodings = new Map(entriesOf(node.at('encoding')).map((each) => [each.key, each]))
  const files = new Map<SpecNode, Schema>()
  for (const field of partsOf(schema, COMPOSITIONS).flatMap(fieldsOf)) {
    const partType = encodings.get(field.key)?.at('contentType').optionalText() ?? 'text/plain'
    const hasFileType = !/^text\/plain\s*(;|$)/i.test(partType) && formatOf(partType) !== 'json'
    for (const leaf of leavesOf(field)) {
      if (resolvesToFile(leaf)) files.set(leaf, BLOB)
      else if (mayHoldFile(leaf, hasFileType)) files.set(leaf, TEXT_OR_FILE)
    }
  }
  for (const file of filesWithin(fieldsWithNestedFiles(media))) files.set(file, BLOB)
  return files
}

/**
 * The fields of a multipart form that may hold a file inside an object. JSON would lose the file,
 * so it is sent as `user[avatar]`, unless the field's `encoding` asks for something else.
 */
export function fieldsWithNestedFiles({ format, node, schema }: Media): SpecNode[] {
  if (format !== 'multipart') return []
  const encodings = new Map(entriesOf(node.at('encoding')).map((each) => [each.key, each]))
  return [...propertiesOf(schema, COMPOSITIONS).values()].filter((field) => {
    const encoding = encodings.get(field.key)
    const isFree = !encoding || (!isStyled(encoding) && !encoding.has('contentType'))
    if (!isFree && encoding.at('style').value !== 'deepObject') return false
    const sent = leavesOf(field).flatMap(fieldsOf)
    return !isMarked(field, 'readOnly') && filesWithin(sent).length > 0
  })
}

function isStyled(encoding: SpecNode): boolean {
  return ['style', 'explode', 'allowReserved'].some((keyword) => encoding.has(keyword))
}

function mayHoldFile(leaf: SpecNode, hasFileType: boolean): boolean {
  const format = leaf.at('format').optionalText()
  const isEncoded = /^(base\d+|quoted)/i.test(leaf.at('contentEncoding').optionalText() ?? '')
  if (isEncoded || valuesOf(leaf) || (format && format !== 'file')) return false
  const isString = [leaf.at('type').value].flat().includes('string')
  if (leaf.has('contentMediaType')) return isString || !leaf.has('type')
  return isString && (hasFileType || format === 'file')
}

/** The arguments of `toSearch` or `toFormData` that follow from a form's `encoding`. */
export function formStyles({ format, node, schema }: Media): string[] {
  const styles: string[] = []
  const reserved: string[] = []
  const partTypes: string[] = []
  const fields = propertiesOf(schema, COMPOSITIONS)
  for (const encoding of entriesOf(node.at('encoding'))) {
    const key = toKey(encoding.key)
    const partType = encoding.at('contentType').text() ?? 'text/plain'
    if (encoding.at('headers').fields().length) {
      encoding.at('headers').warn("a form's part cannot be given headers")
    }
    if (isStyled(encoding)) {
      const styling = readStyling(encoding, 'query')
      styles.push(`${key}: ${quote(toFieldStyle(styling))}`)
      if (styling.allowReserved) reserved.push(encoding.key)
    } else if (!/[*,]|^text\/plain/i.test(partType)) {
      const field = fields.get(encoding.key)
      const isJsonText = field?.has('contentMediaType') && mayBe(field, 'string')
      if (formatOf(partType) === 'json' && !isJsonText) styles.push(`${key}: "json"`)
      partTypes.push(`${key}: ${quote(partType)}`)
    }
  }
  const last =
    format === 'multipart'
      ? partTypes.length && toObject(partTypes)
      : reserved.length && toList(reserved)
  return last ? [toObject(styles), last] : styles.length ? [toObject(styles)] : []
}
