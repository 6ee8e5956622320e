import { detail, throwUsageError } from './assert-option.ts'

/**
 * Throws unless the factory of a middleware or a plugin was given an object of options. With
 * `knownNames`, it also throws for any other option, since a mistyped one would be ignored.
 */
export function assertFactoryOptions(
  options: unknown,
  factory: string,
  knownNames?: readonly string[],
): void {
  const type = Object.prototype.toString.call(options)
  const isObject = type === '[object Object]'
  // A factory that is listed without being called receives a request or the client.
  if (isObject ? 'setScope' in Object(options) : type === '[object Request]')
    throwUsageError(
      `${detail(`\`${factory}\` makes a ${isObject ? 'plugin' : 'middleware'}, so `)}call it: \`${factory}()\``,
    )
  if (!isObject) throwUsageError(`\`options\` must be an object in \`${factory}()\``)
  const unknown = knownNames && Object.keys(options!).find((name) => !knownNames.includes(name))
  if (unknown) throwUsageError(`${factory}() has no option \`${unknown}\``)
}
