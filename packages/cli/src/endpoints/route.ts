import type { SpecNode } from '../spec/spec-node.ts'
import { readStyling, type Parameter } from './parameters.ts'
import { bareName, withBraces } from './router-syntax.ts'

export interface Route {
  /** The path that is requested, with a `{name}` for each path parameter. */
  template: string
  parameters: Parameter[]
}

/** Reads a key of `paths` together with the parameters that are declared for it. */
export function readRoute(item: SpecNode, declared: Parameter[]): Route {
  if (!/^\/(?!\/)/.test(item.key)) item.warn('a path must begin with one slash, and is given one')
  // A fragment is never sent. Specs use one to tell apart operations that share a path.
  const sent = item.key.replace(/^\/*/, '/').replace(/#[^}]*$/, '')
  const pathNames = declared.filter(({ place }) => place === 'path').map(({ name }) => name)
  const written = withBraces(sent, pathNames)
  if (written !== sent) item.warn("the path is in a router's syntax; write a parameter as {name}")
  let parameters = declared

  function moveToQuery(name: string, placeholder: string, isRequired: boolean): void {
    item.warn('a {name} after "?" is taken for a query parameter; declare it "in: query"')
    if (parameters.some((each) => each.place === 'query' && each.name === name)) return
    const known = parameters.find((each) => each.name === placeholder && each.place !== 'header')
    const node = item.with(undefined)
    const blank = { isRequired, isJson: false, media: undefined, node, schema: node }
    const moved = {
      ...(known ?? blank),
      ...readStyling(node, 'query'),
      name,
      place: 'query' as const,
    }
    parameters = [...parameters.filter((each) => each !== known), moved]
  }
  const [path = '', ...search] = written
    .replace(/\{[?&]([^{}]*)\}/g, (_, names: string) => {
      for (const name of names.split(',')) moveToQuery(name.replace(/\*$/, ''), name, false)
      return ''
    })
    .split(/\?(?![^{}]*\})/)
  const fixed = search
    .join('?')
    .split('&')
    .filter((pair) => {
      const [, name, placeholder] = /^([^=]*=)?.*?\{([^{}]+)\}/.exec(pair) ?? []
      if (placeholder) moveToQuery(name?.slice(0, -1) ?? placeholder, placeholder, true)
      return pair && !placeholder
    })

  const names = Array.from(path.matchAll(/\{([^{}]+)\}/g), ([, name]) => name!)
  parameters = parameters.map((parameter) => withPlaceholderName(parameter, names, pathNames))
  const inPath = parameters.filter(({ place }) => place === 'path')
  for (const name of names.filter((each) => !inPath.some((parameter) => parameter.name === each))) {
    item.warn(`"${name}" is not declared as a path parameter, so it takes a string or a number`)
  }
  for (const { name, node } of inPath.filter((parameter) => !names.includes(parameter.name))) {
    node.warn(`"${name}" is left out, since the path has no place for it`)
  }
  return { template: fixed.length ? `${path}?${fixed.join('&')}` : path, parameters }
}

/** A path parameter `id` also describes a placeholder such as `{Id}` or `{id:int}`. */
function withPlaceholderName(
  parameter: Parameter,
  placeholders: string[],
  declared: string[],
): Parameter {
  if (parameter.place !== 'path' || placeholders.includes(parameter.name)) return parameter
  const isAlike = (name: string) => bareName(name).toLowerCase() === parameter.name.toLowerCase()
  const name = placeholders.find((each) => !declared.includes(each) && isAlike(each))
  if (!name) return parameter
  parameter.node.warn(`"${parameter.name}" is written "${name}" in the path, and takes that name`)
  return { ...parameter, name }
}
