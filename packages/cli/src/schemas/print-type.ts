import {
  astToString,
  transformSchemaObject,
  type GlobalContext,
  type SchemaObject,
} from 'openapi-typescript'
import ts from 'typescript'
import { escapeHidden, toTypeKey } from '../code/text.ts'
import type { ObjectSchema, Schema } from './schema.ts'

/** The options for openapi-typescript. Any that is left out is off. */
const CONTEXT: Partial<GlobalContext> = {
  emptyObjectsUnknown: true,
  discriminators: { objects: {}, refsHandled: [] },
  resolve: () => undefined,
  transformProperty({ questionToken, type }, schema: unknown) {
    const { name, comment } = (schema as ObjectSchema['properties'][string]).property
    // Printed as it is, where a string would have every letter outside ASCII escaped.
    const key = ts.factory.createIdentifier(toTypeKey(name))
    const property = ts.factory.createPropertySignature(undefined, key, questionToken, type)
    if (!comment) return property
    const text = comment.slice('/*'.length, -'*/\n'.length)
    return ts.addSyntheticLeadingComment(property, ts.SyntaxKind.MultiLineCommentTrivia, text, true)
  },
}

/** The TypeScript for a schema. */
export function printType(schema: Schema): string {
  const type = transformSchemaObject(schema as SchemaObject, { ctx: CONTEXT as GlobalContext })
  const alias = ts.factory.createTypeAliasDeclaration(undefined, 'T', undefined, type)
  const code = astToString(alias).slice('type T = '.length, -';\n'.length)
  return escapeHidden(code).replace(/^( {4})+/gm, (spaces) => spaces.slice(spaces.length / 2))
}
