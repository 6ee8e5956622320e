/** Throws a `usage` error if `value` is wrong for the option `name`. */
export type Check = (value: any, name: string) => unknown

/** Runs the check of each option that is given. An error puts `prefix` before its name. */
export function checkEach(
  options: object,
  checks: Readonly<Record<string, Check>>,
  prefix = '',
): void {
  for (const name in checks) {
    const value: unknown = options[name as never]
    if (value !== undefined && Object.hasOwn(checks, name)) checks[name]!(value, prefix + name)
  }
}
