/**
 * Marina
 *
 * Written by `tidewell generate`. Change the OpenAPI document, not this file.
 */

import { queryOptions, requestOptions, type RequestOptions, type UrlQueryOptions } from "@tidewell/core";

export type Rig = "sloop" | "ketch";

export type Boat = {
  id: number;
  name: string;
  rig?: Rig;
};

export type BoatInput = {
  name: string;
  rig?: Rig;
};

export type Sounding = {
  metres: number;
};

export type ListBoatsError = unknown;

export type ListBoatsArgs = {
  query?: {
    /** @default 1 */
    page?: number | undefined;
    rigs?: Rig[] | undefined;
  } | undefined;
};

/**
 * Lists the boats in the marina.
 *
 * `GET /boats`
 */
export function listBoats({ query }: ListBoatsArgs = {}): UrlQueryOptions<Boat[]> {
  return queryOptions<Boat[]>({
    url: "/boats",
    query,
    serializeQuery: (values) => toSearch(values, "deep", { rigs: "comma" }),
    tags: ["boats"],
  });
}

export type AddBoatError = unknown;

export type AddBoatArgs = {
  body: BoatInput;
};

/** `POST /boats` */
export function addBoat({ body }: AddBoatArgs): RequestOptions<Boat> {
  return requestOptions({ method: "POST", url: "/boats", body });
}

export type GetBoatError = unknown;

export type GetBoatArgs = {
  params: {
    boatId: number;
  };
};

/** `GET /boats/{boatId}` */
export function getBoat({ params }: GetBoatArgs): UrlQueryOptions<Boat> {
  return queryOptions<Boat>({ url: "/boats/:boatId", params, tags: ["boats"] });
}

export type RemoveBoatError = unknown;

export type RemoveBoatArgs = {
  params: {
    boatId: number;
  };
  headers: {
    "If-Match": string;
  };
};

/** `DELETE /boats/{boatId}` */
export function removeBoat({ params, headers }: RemoveBoatArgs): RequestOptions<null> {
  return requestOptions({
    method: "DELETE",
    url: "/boats/:boatId",
    params,
    headers: toHeaders(headers),
  });
}

export type OpenGateError = unknown;

/** `POST /gate` */
export function openGate(): RequestOptions<null> {
  return requestOptions({ method: "POST", url: "/gate" });
}

export type WatchDepthError = unknown;

export type WatchDepthArgs = {
  query: {
    berth: string;
  };
};

/** `GET /depth` */
export function watchDepth(
  { query }: WatchDepthArgs,
): RequestOptions<Sounding> & { format: "sse" } {
  return { url: "/depth", query, format: "sse" };
}

/** Writes header parameters. An object is `a,1,b,2` unless its style says otherwise. */
function toHeaders(values: object = {}, styles: Record<string, "pairs" | "json" | " " | "|" | "\t"> = {}) {
  const headers = entriesOf(values).map(([name, value]): [string, string] => {
    const style = styles[name];
    if (style === "json") return [name, JSON.stringify(value)];
    const items =
      style === "pairs" && isKeyed(value)
        ? entriesOf(value).map(([key, item]) => `${key}=${toText(item)}`)
        : itemsOf(value).map(toText);
    return [name, items.join(style === " " || style === "|" || style === "\t" ? style : ",")];
  });
  return Object.fromEntries(headers);
}

/** Writes a query or a URL-encoded form. The `reserved` fields keep characters such as `/`. */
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
      return `${encodeURIComponent(name)}=${text}`;
    });
  });
  return pairs.join("&");
}

type FieldStyle =
  | "repeat" // id=1&id=2, and an object as JSON
  | "spread" // id=1&id=2, and an object as a=1&b=2
  | "deep" // id=1&id=2, and an object as id[a]=1&id[b]=2
  | "indexed" // id[0]=1&id[1]=2, and an object as id[a]=1&id[b]=2
  | "comma" // id=1,2
  | "space" // id=1 2
  | "pipe" // id=1|2
  | "tab" // as "space", with tabs
  | "json"; // id=[1,2]

/** The fields that one value becomes, each with the items that it lists. */
function toFields(name: string, value: unknown, style: FieldStyle): [string, unknown[]][] {
  const items = itemsOf(value);
  const hasFiles = !isKeyed(value) && items.some((item) => item instanceof Blob);
  if (hasFiles && style !== "indexed") return items.map((item) => [name, [item]]);
  if (style === "json") return [[name, [JSON.stringify(value)]]];
  if (delimiterOf(style)) return items.length ? [[name, items]] : [];
  if (style === "repeat") return (isKeyed(value) ? [value] : items).map((item) => [name, [item]]);
  if (!isKeyed(value) && !Array.isArray(value)) return [[name, [value]]];
  return entriesOf(value).flatMap(([key, item]) => {
    if (style === "indexed") return toFields(`${name}[${key}]`, item, style);
    if (isKeyed(value)) return toFields(style === "spread" ? key : `${name}[${key}]`, item, "deep");
    return toFields(isKeyed(item) || Array.isArray(item) ? `${name}[${key}]` : name, item, "deep");
  });
}

function delimiterOf(style: FieldStyle): string {
  if (style === "tab") return "\t";
  return style === "comma" ? "," : style === "space" ? " " : style === "pipe" ? "|" : "";
}

/** An array's items, an object's keys and values in turn, or the value alone. */
function itemsOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return entriesOf(value).map(([, item]) => item);
  return isKeyed(value) ? entriesOf(value).flat() : [value];
}

function entriesOf(value: object): [string, unknown][] {
  return Object.entries(value).filter(([, item]) => item !== undefined && item !== null);
}

function isKeyed(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

function toText(value: unknown): string {
  const plain = (value as { toJSON?: () => unknown }).toJSON?.() ?? value;
  const isPlain = typeof plain === "string" || typeof plain === "number" || typeof plain === "bigint";
  return isPlain ? String(plain) : JSON.stringify(plain);
}
