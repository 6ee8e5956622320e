/**
 * The playground's API
 *
 * Written by `tidewell generate`. Change the OpenAPI document, not this file.
 */

import { queryOptions, requestOptions, type RequestOptions, type UrlQueryOptions } from "@tidewell/core";

export type Almanac = {
  highWater: string;
  lowWater: string;
};

export type Note = {
  id: string;
  text: string;
};

export type Receipt = {
  bytes: number;
};

export type Buoy = {
  waveMetres: number;
  windKnots: number;
};

export type Chunk = {
  text: string;
};

export type Failure = {
  message: string;
};

export type Guide = {
  title: string;
  summary: string;
  finds: {
    name: string;
    hint: string;
  }[];
};

export type Habitat = "Rock pool" | "Kelp forest" | "Mudflat";

export type HarbourReport = {
  edition: number;
  harbours: {
    name: string;
    boats: number;
  }[];
};

export type Item = {
  id: string;
  name: string;
  packed: boolean;
};

export type ItemInput = {
  name: string;
  packed: boolean;
};

export type Reading = {
  id: number;
  metres: number;
};

export type SightingsPage = {
  sightings: {
    id: number;
    name: string;
    place: string;
  }[];
  next: number | null;
};

export type Species = {
  name: string;
  latin: string;
};

export type Survey = {
  percent: number;
  stage: string;
  done: boolean;
};

export type GetHarboursError = Failure;

/**
 * Counts the boats in each harbour. Every report is a new edition.
 *
 * `GET /harbours`
 */
export function getHarbours(): UrlQueryOptions<HarbourReport> {
  return queryOptions<HarbourReport>({ url: "/harbours", tags: ["harbours"] });
}

export type WatchTideError = Failure;

/**
 * Streams the tide gauge's readings, and resumes from `Last-Event-ID`.
 *
 * `GET /tide`
 */
export function watchTide(): RequestOptions<Reading> & { format: "sse" } {
  return { url: "/tide", format: "sse" };
}

export type SearchSpeciesError = Failure;

export type SearchSpeciesArgs = {
  query?: {
    q?: string | undefined;
  } | undefined;
};

/**
 * Finds up to five species by their common or Latin name.
 *
 * `GET /species`
 */
export function searchSpecies({ query }: SearchSpeciesArgs = {}): UrlQueryOptions<Species[]> {
  return queryOptions<Species[]>({ url: "/species", query, tags: ["species"] });
}

export type ListSightingsError = Failure;

export type ListSightingsArgs = {
  query?: {
    /** The `next` of the previous page. */
    before?: number | null | undefined;
  } | undefined;
};

/**
 * Lists sightings, newest first.
 *
 * `GET /sightings`
 */
export function listSightings({ query }: ListSightingsArgs = {}): UrlQueryOptions<SightingsPage> {
  return queryOptions<SightingsPage>({ url: "/sightings", query, tags: ["sightings"] });
}

export type ListKitError = Failure;

/**
 * Lists what is to go on the boat.
 *
 * `GET /kit`
 */
export function listKit(): UrlQueryOptions<Item[]> {
  return queryOptions<Item[]>({ url: "/kit", tags: ["kit"] });
}

export type PutItemError = Failure;

export type PutItemArgs = {
  params: {
    id: string;
  };
  body: ItemInput;
};

/**
 * Adds or replaces an item. Bananas are refused.
 *
 * `PUT /kit/{id}`
 */
export function putItem({ params, body }: PutItemArgs): RequestOptions<Item> {
  return requestOptions({ method: "PUT", url: "/kit/:id", params, body });
}

export type GetBuoyError = Failure;

/**
 * Reads the weather buoy, which answers one call in three.
 *
 * `GET /buoy`
 */
export function getBuoy(): UrlQueryOptions<Buoy> {
  return queryOptions<Buoy>({ url: "/buoy", tags: ["buoy"] });
}

export type GetSurveyError = Failure;

/**
 * Tells how far the survey has come.
 *
 * `GET /survey`
 */
export function getSurvey(): UrlQueryOptions<Survey> {
  return queryOptions<Survey>({ url: "/survey", tags: ["survey"] });
}

export type StartSurveyError = Failure;

/**
 * Starts the survey again.
 *
 * `POST /survey`
 */
export function startSurvey(): RequestOptions<Survey> {
  return requestOptions({ method: "POST", url: "/survey" });
}

export type AskQuestionError = Failure;

export type AskQuestionArgs = {
  body: {
    prompt: string;
  };
};

/**
 * Streams a scripted answer.
 *
 * `POST /chat`
 */
export function askQuestion({ body }: AskQuestionArgs): RequestOptions<Chunk> & { format: "sse" } {
  return {
    method: "POST",
    url: "/chat",
    body,
    format: "sse",
  };
}

export type WriteGuideError = Failure;

export type WriteGuideArgs = {
  body: {
    habitat: Habitat;
  };
};

/**
 * Streams the JSON text of a `Guide`.
 *
 * `POST /guide`
 */
export function writeGuide({ body }: WriteGuideArgs): RequestOptions<Chunk> & { format: "sse" } {
  return {
    method: "POST",
    url: "/guide",
    body,
    format: "sse",
  };
}

export type DownloadChartError = Failure;

/**
 * Sends a chart of 16 MiB, slowly.
 *
 * `GET /chart`
 */
export function downloadChart(): UrlQueryOptions<Blob> {
  return queryOptions<Blob>({ url: "/chart", responseType: "blob" });
}

export type UploadChartError = Failure;

export type UploadChartArgs = {
  body: Blob | ArrayBuffer | ArrayBufferView | ReadableStream<Uint8Array>;
};

/**
 * Takes a chart of up to 32 MiB, slowly, and keeps nothing.
 *
 * `PUT /chart`
 */
export function uploadChart({ body }: UploadChartArgs): RequestOptions<Receipt> {
  return requestOptions({
    method: "PUT",
    url: "/chart",
    body,
    headers: { "content-type": "application/octet-stream" },
  });
}

export type GetAlmanacError = Failure;

/**
 * Gives the day's tides, with an `ETag`.
 *
 * `GET /almanac`
 */
export function getAlmanac(): UrlQueryOptions<Almanac> {
  return queryOptions<Almanac>({ url: "/almanac" });
}

export type ListNotesError = Failure;

/**
 * Lists the logbook's notes, oldest first.
 *
 * `GET /logbook`
 */
export function listNotes(): UrlQueryOptions<Note[]> {
  return queryOptions<Note[]>({ url: "/logbook" });
}

export type AddNoteError = Failure;

export type AddNoteArgs = {
  body: {
    text: string;
  };
};

/**
 * Adds a note, once for each `Idempotency-Key`, which a durable write brings.
 *
 * `POST /logbook`
 */
export function addNote({ body }: AddNoteArgs): RequestOptions<Note> {
  return requestOptions({ method: "POST", url: "/logbook", body });
}
