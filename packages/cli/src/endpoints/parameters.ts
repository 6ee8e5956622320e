import type { FieldStyle } from '../code/serializers.ts'
import type { SpecNode } from '../spec/spec-node.ts'
import { mediaOf } from './media.ts'

/** The styles that each place allows. The first is its default. */
const STYLES = {
  path: ['simple', 'label', 'matrix'],
  query: ['form', 'spaceDelimited', 'pipeDelimited', 'deepObject'],
  header: ['simple'],
  cookie: ['form'],
} as const

type Place = keyof typeof STYLES

export interface Styling {
  style: (typeof STYLES)[Place][number]
  explode: boolean
  allowReserved: boolean
}

export interface Parameter extends Styling {
  name: string
  place: Place
  isRequired: boolean
  /** Whether it has JSON `content`, in place of a style. */
  isJson: boolean
  node: SpecNode
  schema: SpecNode
}

/** Reads lists of parameters, in which a later one replaces an earlier of the same name and place. */
export function readParameters(lists: SpecNode[]): Parameter[] {
  const parameters = new Map<string, Parameter>()
  for (const parameter of lists.flatMap((list) => list.items()).map(readParameter)) {
    const { place, name } = parameter
    const key = `${place} ${place === 'header' ? name.toLowerCase() : name}`
    // OpenAPI leaves these three to the media types and the security schemes.
    if (key === 'header accept' || key === 'header content-type') continue
    if (key === 'header authorization') parameter.isRequired = false
    parameters.set(key, parameter)
  }
  return [...parameters.values()]
}

function readParameter(written: SpecNode): Parameter {
  const node = written.resolve()
  const name = node.at('name').text() || node.fail('the parameter has no "name"')
  const place =
    node.at('in').choice(Object.keys(STYLES) as Place[]) ??
    node.fail(`the parameter "${name}" has no "in"`)
  if (place === 'header' && !/^[\w!#$%&'*+.^`|~-]+$/.test(name)) {
    node.at('name').fail(`"${name}" cannot be the name of a header`)
  }
  const [media] = mediaOf(node)
  return {
    name,
    place,
    isRequired: place === 'path' || !!node.at('required').flag(),
    isJson: media?.format === 'json',
    node: written,
    schema: media?.schema ?? node.at('schema'),
    ...readStyling(node, place),
  }
}

/** Reads a parameter, or the `encoding` of a form's field. */
export function readStyling(node: SpecNode, place: Place): Styling {
  const style = node.at('style').choice<Styling['style']>(STYLES[place]) ?? STYLES[place][0]
  return {
    style,
    explode: node.at('explode').flag() ?? style === 'form',
    allowReserved: !!node.at('allowReserved').flag(),
  }
}

export function toFieldStyle({ style, explode }: Styling): FieldStyle {
  if (style === 'deepObject') return 'deep'
  if (explode) return 'spread'
  return style === 'spaceDelimited' ? 'space' : style === 'pipeDelimited' ? 'pipe' : 'comma'
}
