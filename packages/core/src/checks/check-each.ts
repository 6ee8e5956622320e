/** Throws a `usage` error if `value` is wrong for the option `name`. */
export type Check = (value: any, name: string) => unknown

/** Checks the options that are given and have a check. It costs nothing for those left out. */
export function checkEach(options: object, checks: Readonly<Record<string, Check>>): void {
  for (const name in options) {
    const value: unknown = options[name as never]
    if (value !== undefined && Object.hasOwn(checks, name)) checks[name]!(value, name)
  }
}
