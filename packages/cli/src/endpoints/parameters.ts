import type { FieldStyle } from '../code/serializers.ts'
import type { SpecNode } from '../spec/spec-node.ts'
import { mediaOf, type Media } from './media.ts'

/** The styles that each place allows. The first is its default. */
const STYLES = {
  path: ['simple', 'label', 'matrix'],
  query: ['form', 'spaceDelimited', 'pipeDelimited', 'deepObject'],
  header: ['simple'],
  cookie: ['form', 'cookie'],
  querystring: ['form'],
} as const

/** Swagger 2.0's ways to join a list, where OpenAPI 3 has no style for them. */
export const DELIMITERS = { space: ' ', pipe: '|', tab: '\t' }

type Place = keyof typeof STYLES

export interface Styling {
  style: (typeof STYLES)[Place][number]
  explode: boolean
  allowReserved: boolean
  delimiter: keyof typeof DELIMITERS | undefined
}

export interface Parameter extends Styling {
  name: string
  place: Place
  isRequired: boolean
  /** Whether the parameter has JSON `content`, in place of a style. */
  isJson: boolean
  media: Media | undefined
  node: SpecNode
  schema: SpecNode
}

/** Reads lists of parameters, in which a later one replaces an earlier of the same name and place. */
export function readParameters(lists: SpecNode[]): Parameter[] {
  const parameters = new Map<string, Parameter>()
  for (const parameter of lists.flatMap((list) => list.items()).flatMap(readParameter)) {
    const { place, name } = parameter
    const key = `${place} ${place === 'header' ? name.toLowerCase() : name}`
    // OpenAPI leaves these three to the media types and the security schemes.
    if (key === 'header accept' || key === 'header content-type') continue
    if (key === 'header authorization') parameter.isRequired = false
    parameters.set(key, parameter)
  }
  return [...parameters.values()]
}

function readParameter(written: SpecNode): Parameter | [] {
  const node = written.resolve()
  if (!node.exists) return []
  const leaveOut = (cause: string): [] => node.warn(`${cause}, so it is left out`) ?? []
  const name = node.at('name').text()
  if (!name) return leaveOut('the parameter has no "name"')
  if (isInBody(node)) return []
  if (!node.at('in').exists) return leaveOut(`the parameter "${name}" has no "in"`)
  const place = node.at('in').choice(Object.keys(STYLES) as Place[])
  if (!place) return []
  if (place === 'header' && !/^[\w!#$%&'*+.^`|~-]+$/.test(name)) {
    return leaveOut(`"${name}" cannot be the name of a header`)
  }
  const isTypedInPlace = node.has('type') && !node.has('schema') && !node.has('content')
  if (isTypedInPlace) node.at('type').warn('the type of a parameter belongs in its "schema"')
  const [media] = mediaOf(node)
  return {
    name,
    place,
    isRequired: place === 'path' || !!node.at('required').flag(),
    isJson: media?.format === 'json',
    media,
    node: written,
    schema: media?.schema ?? (isTypedInPlace ? node : node.at('schema')),
    ...readStyling(node, place),
  }
}

/** Whether a parameter is a body, or a field of one, as Swagger 2.0 writes them. */
export function isInBody(parameter: SpecNode): boolean {
  return /^(body|formData)$/.test(parameter.resolve().at('in').optionalText() ?? '')
}

/** Reads a parameter, or the `encoding` of a form's field. */
export function readStyling(node: SpecNode, place: Place): Styling {
  const style = node.at('style').choice<Styling['style']>(STYLES[place]) ?? STYLES[place][0]
  return {
    style,
    explode: node.at('explode').flag() ?? style === 'form',
    allowReserved: !!node.at('allowReserved').flag(),
    delimiter: (['space', 'pipe', 'tab'] as const).find(
      (name) => name === node.at('x-delimiter').value,
    ),
  }
}

export function toFieldStyle({ style, explode, delimiter }: Styling): FieldStyle {
  if (delimiter) return delimiter
  if (style === 'deepObject') return 'indexed'
  if (explode) return 'spread'
  return style === 'spaceDelimited' ? 'space' : style === 'pipeDelimited' ? 'pipe' : 'comma'
}
