// Documents that are made from a server's routes often keep the router's way of writing them.

/** The parameter that a placeholder such as `id:[0-9]+`, `*path` or `name=projects/*` stands for. */
export function bareName(placeholder: string): string {
  return placeholder.replace(/^[*+]+|[:=].*$|[?*+]+$/g, '').trim()
}

/** Whether a placeholder is meant to match more than one segment. */
export function spansSegments(placeholder: string): boolean {
  return /^[*+]|^[^:=]+[*+]$|:\s*\.[*+]$|:path$|=.*(\/|\*\*)/.test(placeholder)
}

/**
 * Writes `:id`, `*id`, `<int:id>` and `{id:\d{3}}` as `{id}`, and drops Rails' optional
 * `(.:format)`. Outside braces only a `declared` name counts, since `/:all` may be plain text.
 */
export function withBraces(path: string, declared: string[]): string {
  const isUnplaced = (name: string) => declared.includes(name) && !path.includes(`{${name}}`)
  return path
    .replace(/\{([\w.-]+)\s*:[^{}]*(?:\{[^{}]*\}[^{}]*)+\}/g, '{$1}')
    .replace(/\(\.:format\)$/, isUnplaced('format') ? '.:format' : '')
    .replace(
      /\{[^{}]*\}|<(?:\w+:)?(\w+)>|(?<=[/.-])[:*](\w+)(?:\?(?=\/|$))?/g,
      (written, angled: string | undefined, marked: string | undefined) => {
        const name = angled ?? marked
        return name && isUnplaced(name) ? `{${name}}` : written
      },
    )
}
