export const JSON_TYPE = /^[^;]*[/+]json\s*([;,]|$)/i
export const HTML_TYPE = /^text\/html/i
