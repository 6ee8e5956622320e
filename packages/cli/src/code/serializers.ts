/** How a query parameter or a form field is written. `FieldStyle` below has an example of each. */
export type FieldStyle =
  | 'repeat'
  | 'spread'
  | 'deep'
  | 'indexed'
  | 'comma'
  | 'space'
  | 'pipe'
  | 'tab'
  | 'json'

/**
 * Code for what Tidewell's own options cannot express. A generated file holds the pieces that it
 * calls, and the pieces that those name.
 */
export const SERIALIZERS = {
  toPath: `/**
 * Writes path parameters in their styles. Each item gets a placeholder of its own, so that
 * Tidewell encodes it and refuses one that could leave its segment.
 */
function toPath(
  ...parts: (string | [name: string, value: unknown, style?: string, explode?: boolean])[]
) {
  const params: Record<string, string | undefined> = {};
  const hold = (name: string, item: unknown) => {
    let key = \`\${name.replace(/^(?![a-z])|\\W/gi, "_")}_\${Object.keys(params).length}\`;
    while (parts.some((part) => typeof part === "string" && part.includes(key))) key += "_";
    params[key] = item === undefined || item === null ? undefined : toText(item);
    return \`:\${key}\`;
  };
  const pieces = parts.map((part) => {
    if (typeof part === "string") return part;
    const [name, value, style, explode] = part;
    const isPaired = explode && isKeyed(value);
    const items = isPaired
      ? entriesOf(value).map(([key, item]) => \`\${hold(name, key)}=\${hold(name, item)}\`)
      : itemsOf(value).map((item) => hold(name, item));
    const matrix = isPaired ? ";" : \`;\${encodeURIComponent(name)}=\`;
    const prefix = style === "matrix" ? matrix : style === "label" ? "." : "";
    return prefix + (items.join((explode && prefix) || ",") || hold(name, undefined));
  });
  return { url: pieces.join(""), params };
}`,

  toHeaders: `/** Writes header parameters. An object is \`a,1,b,2\` unless its style says otherwise. */
function toHeaders(values: object = {}, styles: Record<string, "pairs" | "json" | " " | "|" | "\\t"> = {}) {
  const headers = entriesOf(values).map(([name, value]): [string, string] => {
    const style = styles[name];
    if (style === "json") return [name, JSON.stringify(value)];
    const items =
      style === "pairs" && isKeyed(value)
        ? entriesOf(value).map(([key, item]) => \`\${key}=\${toText(item)}\`)
        : itemsOf(value).map(toText);
    return [name, items.join(style === " " || style === "|" || style === "\\t" ? style : ",")];
  });
  return Object.fromEntries(headers);
}`,

  toSearch: `/** Writes a query or a URL-encoded form. The \`reserved\` fields keep characters such as \`/\`. */
function toSearch(
  values: object,
  fallback: FieldStyle,
  styles: Record<string, FieldStyle> = {},
  reserved: string[] = [],
): string {
  const styleOf = new Map(Object.entries(styles));
  const pairs = entriesOf(values).flatMap(([field, value]) => {
    const style = styleOf.get(field) ?? fallback;
    const encode = (text: string) =>
      reserved.includes(field)
        ? encodeURI(text).replace(/[#&+]/g, encodeURIComponent)
        : encodeURIComponent(text);
    return toFields(field, value, style).map(([name, items]) => {
      const text = items.map(toText).map(encode).join(encodeURI(delimiterOf(style)));
      return \`\${encodeURIComponent(name)}=\${text}\`;
    });
  });
  return pairs.join("&");
}`,

  toFormData: `/** Writes a multipart form. \`types\` gives the content type of parts that have none. */
function toFormData(
  values: object,
  styles: Record<string, FieldStyle> = {},
  types: Record<string, string> = {},
): FormData {
  const styleOf = new Map(Object.entries(styles));
  const typeOf = new Map(Object.entries(types));
  const form = new FormData();
  const holdsBlob = (item: unknown): boolean =>
    item instanceof Blob || (item instanceof Object && Object.values(item).some(holdsBlob));
  for (const [field, value] of entriesOf(values)) {
    // JSON would lose a file that is inside an object.
    const isNested = [value].flat().some((item) => !(item instanceof Blob) && holdsBlob(item));
    const style = styleOf.get(field) ?? (isNested ? "indexed" : "repeat");
    const type = typeOf.get(field);
    for (const [name, items] of toFields(field, value, style)) {
      const [first] = items;
      const part = first instanceof Blob ? first : items.map(toText).join(delimiterOf(style));
      if (!type || (part instanceof Blob && part.type)) form.append(name, part);
      else form.append(name, new Blob([part], { type }), (part as { name?: string }).name ?? "blob");
    }
  }
  return form;
}`,

  FieldStyle: `type FieldStyle =
  | "repeat" // id=1&id=2, and an object as JSON
  | "spread" // id=1&id=2, and an object as a=1&b=2
  | "deep" // id=1&id=2, and an object as id[a]=1&id[b]=2
  | "indexed" // id[0]=1&id[1]=2, and an object as id[a]=1&id[b]=2
  | "comma" // id=1,2
  | "space" // id=1 2
  | "pipe" // id=1|2
  | "tab" // as "space", with tabs
  | "json"; // id=[1,2]`,

  toFields: `/** The fields that one value becomes, each with the items that it lists. */
function toFields(name: string, value: unknown, style: FieldStyle): [string, unknown[]][] {
  const items = itemsOf(value);
  const hasFiles = !isKeyed(value) && items.some((item) => item instanceof Blob);
  if (hasFiles && style !== "indexed") return items.map((item) => [name, [item]]);
  if (style === "json") return [[name, [JSON.stringify(value)]]];
  if (delimiterOf(style)) return items.length ? [[name, items]] : [];
  if (style === "repeat") return (isKeyed(value) ? [value] : items).map((item) => [name, [item]]);
  if (!isKeyed(value) && !Array.isArray(value)) return [[name, [value]]];
  return entriesOf(value).flatMap(([key, item]) => {
    if (style === "indexed") return toFields(\`\${name}[\${key}]\`, item, style);
    if (isKeyed(value)) return toFields(style === "spread" ? key : \`\${name}[\${key}]\`, item, "deep");
    return toFields(isKeyed(item) || Array.isArray(item) ? \`\${name}[\${key}]\` : name, item, "deep");
  });
}`,

  delimiterOf: `function delimiterOf(style: FieldStyle): string {
  if (style === "tab") return "\\t";
  return style === "comma" ? "," : style === "space" ? " " : style === "pipe" ? "|" : "";
}`,

  itemsOf: `/** An array's items, an object's keys and values in turn, or the value alone. */
function itemsOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return entriesOf(value).map(([, item]) => item);
  return isKeyed(value) ? entriesOf(value).flat() : [value];
}`,

  entriesOf: `function entriesOf(value: object): [string, unknown][] {
  return Object.entries(value).filter(([, item]) => item !== undefined && item !== null);
}`,

  isKeyed: `function isKeyed(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}`,

  toText: `function toText(value: unknown): string {
  const plain = (value as { toJSON?: () => unknown }).toJSON?.() ?? value;
  const isPlain = typeof plain === "string" || typeof plain === "number" || typeof plain === "bigint";
  return isPlain ? String(plain) : JSON.stringify(plain);
}`,
}

export type Serializer = keyof typeof SERIALIZERS
