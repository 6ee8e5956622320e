// Text from a spec reaches the output only through these functions, or as a JSON literal.

const WIDTH = 100

/** Characters that end a line, cannot be seen, or change the direction of the code around them. */
const HIDDEN = /[^\P{Cc}\n]|[\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\uFEFF]/gu

export function isIdentifier(text: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(text) && !/\p{Cf}/u.test(text)
}

/** Writes hidden characters as escapes, which mean the same inside a string. */
export function escapeHidden(code: string): string {
  return code.replace(HIDDEN, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

export function quote(text: string): string {
  return escapeHidden(JSON.stringify(text))
}

/** A property's name in a type. */
export function toTypeKey(name: string): string {
  return isIdentifier(name) ? name : quote(name)
}

/** A property's name in an object, where a plain `__proto__` would set the prototype. */
export function toKey(name: string): string {
  return name === '__proto__' ? `[${quote(name)}]` : toTypeKey(name)
}

export function toAccess(object: string, name: string): string {
  return isIdentifier(name) ? `${object}.${name}` : `${object}[${quote(name)}]`
}

export function indent(code: string): string {
  return code.replace(/^(?=.)/gm, '  ')
}

/** An object on one line if it is short, or else with a line for each field. */
export function toObject(fields: string[]): string {
  if (!fields.length) return '{}'
  const line = `{ ${fields.join(', ')} }`
  if (line.length <= WIDTH / 2 && !line.includes('\n')) return line
  return `{\n${indent(fields.join(',\n'))},\n}`
}

export function toList(texts: string[]): string {
  return `[${texts.map(quote).join(', ')}]`
}

/** Keeps text from closing a comment, or from being read as a tag such as `@ts-expect-error`. */
function toProse(text: string): string {
  return text
    .replace(/\r\n?|[\p{Zl}\p{Zp}]/gu, '\n')
    .replace(HIDDEN, ' ')
    .replaceAll('*/', '*\\/')
    .replace(/(?<![\p{L}\p{N}])@/gu, '\\@')
    .trim()
}

/** A doc comment and a line end, or nothing. A tag is a name and its value. */
export function toComment(
  paragraphs: (string | undefined)[],
  tags: [name: string, value?: string][] = [],
): string {
  const prose = new Set(paragraphs.map((text = '') => toProse(text)).filter(Boolean))
  const tagLines = tags.map(([name, value = '']) => `@${name} ${toProse(value)}`.trimEnd())
  const text = [[...prose].join('\n\n'), ...tagLines].filter(Boolean).join('\n')
  if (!text) return ''
  if (!text.includes('\n')) return `/** ${text} */\n`
  const lines = text.split('\n').map((line) => ` * ${line}`.trimEnd())
  return `/**\n${lines.join('\n')}\n */\n`
}
