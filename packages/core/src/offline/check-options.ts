import { assertOption, throwUsageError } from '../checks/assert-option.ts'

/** Refuses anything but an object of options, such as the client when the call was forgotten. */
export function demandPluginOptions(
  options: unknown,
  plugin: string,
  names: readonly string[],
): void {
  const isObject = !!options && typeof options === 'object' && !('setScope' in options)
  assertOption(isObject, 'options', `an object; call it, as in \`plugins: [${plugin}(options)]\``)
  // A mistyped one would be ignored, and `filter`, say, would store what was meant to be left out.
  for (const name of Object.keys(options)) {
    if (!names.includes(name)) throwUsageError(`${plugin}() has no option \`${name}\``)
  }
}
