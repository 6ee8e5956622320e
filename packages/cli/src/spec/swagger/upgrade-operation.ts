import { entriesOf } from '../references.ts'
import type { SpecNode } from '../spec-node.ts'
import { convert, placeOf, type Fields } from './convert.ts'
import { describeEmptyResponses, describeFailures } from './responses.ts'

const FORM = 'application/x-www-form-urlencoded'
const MULTIPART = 'multipart/form-data'

/**
 * A Swagger 2.0 operation as OpenAPI 3 has it. The converter is given one operation at a time,
 * with all that it inherits or refers to filled in, since it follows no reference and lets the
 * document's media types beat the operation's.
 */
export function upgradeOperation(root: SpecNode, item: SpecNode, operation: SpecNode): SpecNode {
  const all = withUploadsAsFields(
    parametersOf([item.nearest('parameters'), operation.at('parameters')]),
  )
  const fields = all.filter((parameter) => placeOf(parameter) === 'formData')
  const bodies = all.filter((parameter) => placeOf(parameter) === 'body')
  const others = all.filter(
    (parameter) => !fields.includes(parameter) && !bodies.includes(parameter),
  )
  const [body] = fields.length ? [] : bodies
  for (const extra of bodies.filter((each) => each !== body)) {
    extra.warn('the parameter is left out, since an operation has one body or one form')
  }
  const typesAt = (key: string) => mediaTypes((operation.has(key) ? operation : root).at(key))
  const consumes = fields.length ? formTypes(typesAt('consumes'), fields) : typesAt('consumes')

  const upgraded = convert({
    consumes: (body && fixedContentType(others)) ?? consumes,
    produces: typesAt('produces'),
    parameters: [...others, ...fields, ...(body ? [body] : [])],
    responses: entriesOf(operation.at('responses')),
  })
  const { requestBody } = upgraded
  if (requestBody) {
    requestBody.required = (body ? [body] : fields).some((each) => each.at('required').flag())
  }
  if (fields.length)
    for (const media of Object.values(requestBody!.content)) addFields(media, fields)
  describeFailures(upgraded.responses)
  describeEmptyResponses(upgraded.responses, mediaTypes(operation.at('produces')))

  return operation.with({
    ...(operation.value as Fields),
    ...upgraded,
    parameters: others.map((parameter, index) =>
      parameter.with({
        ...(parameter.value as Fields),
        ...stylingOf(parameter, upgraded.parameters![index]!),
        schema: parameter.has('schema') ? parameter.at('schema') : parameter,
      }),
    ),
  })
}

/**
 * Merges lists of parameters. An operation's parameter replaces the path's of the same name and
 * place.
 */
function parametersOf(lists: SpecNode[]): SpecNode[] {
  const written = lists.flatMap((list) => list.items()).map((parameter) => parameter.resolve())
  const idOf = (parameter: SpecNode) =>
    `${placeOf(parameter)} ${parameter.at('name').optionalText()}`
  const byId = new Map(written.filter(({ exists }) => exists).map((each) => [idOf(each), each]))
  return [...byId.values()]
}

/** Springfox writes an upload as a body, even beside the form that it belongs to. */
function withUploadsAsFields(parameters: SpecNode[]): SpecNode[] {
  if (!parameters.some((parameter) => placeOf(parameter) === 'formData')) return parameters
  return parameters.map((parameter) => {
    if (placeOf(parameter) !== 'body') return parameter
    const schema = parameter.at('schema').resolve()
    if (!isUpload(schema)) return parameter
    parameter.warn('a file beside a form is taken for one of its fields; declare it "in: formData"')
    const type = schema.has('items') ? { type: 'array', items: { type: 'file' } } : { type: 'file' }
    return parameter.with({ ...(parameter.value as Fields), ...type, in: 'formData' })
  })
}

function mediaTypes(list: SpecNode): string[] {
  if (typeof list.value === 'string') return [list.value]
  const types = list.items().flatMap((type) => type.text() || [])
  return types.length ? types : ['application/json']
}

/** A form often inherits JSON from the document, and only multipart can carry a file. */
function formTypes(consumes: string[], fields: SpecNode[]): string[] {
  const listed = [FORM, MULTIPART].filter((type) => consumes.some((each) => each.startsWith(type)))
  return fields.some(isUpload) ? [MULTIPART] : listed.length ? listed : [FORM]
}

function isUpload(field: SpecNode): boolean {
  return [field, field.at('items')].some(
    (node) => node.at('type').value === 'file' || node.at('format').value === 'binary',
  )
}

/** Swagger allows a `Content-Type` parameter, which says more exactly what the body is. */
function fixedContentType(parameters: SpecNode[]): string[] | undefined {
  const header = parameters.find(
    (each) =>
      placeOf(each) === 'header' && /^content-type$/i.test(each.at('name').optionalText() ?? ''),
  )
  if (header?.has('enum')) return mediaTypes(header.at('enum'))
  return header?.has('default') ? mediaTypes(header.at('default')) : undefined
}

/**
 * OpenAPI 3 has no style for tabs, nor any but commas in a path or a header, so `x-delimiter`
 * carries the delimiter.
 */
function stylingOf(parameter: SpecNode, { style, explode }: Fields): Fields {
  if (parameter.at('type').value !== 'array') return {}
  if (parameter.at('items').at('type').value === 'array') {
    parameter.warn('a list of lists has no style, so the inner lists are sent as JSON')
  }
  if (style) return { style, explode }
  const format = parameter.at('collectionFormat').optionalText()
  const delimiter =
    format === 'ssv' ? 'space' : format === 'pipes' ? 'pipe' : format === 'tsv' && 'tab'
  return { explode: format === 'multi', ...(delimiter && { 'x-delimiter': delimiter }) }
}

/** The converter keeps only the `type` of a form's field, and drops its `collectionFormat`. */
function addFields(media: Fields, fields: SpecNode[]): void {
  const nameOf = (field: SpecNode) =>
    field.at('name').text() ?? field.warn('the parameter has no "name"')
  const named = fields.filter(nameOf)
  const lists = named.filter((field) => field.at('type').value === 'array' && !isUpload(field))
  const byName = (list: SpecNode[], valueOf: (field: SpecNode) => unknown) =>
    Object.fromEntries(list.map((field) => [nameOf(field)!, valueOf(field)]))
  media.schema = {
    type: 'object',
    properties: byName(named, (field) => field),
    required: named.filter((field) => field.at('required').flag()).map(nameOf),
  }
  media.encoding = byName(lists, (field) => stylingOf(field, {}))
}
