/** The reflection API: all that a metafunction sees, whether it is built in or the user's. */
import type { TypeInfo } from "./reflection/type.js";

export type { Access, Passing } from "../../syntax/ast.js";
export type { DeclarationInfo } from "./reflection/declaration.js";
export type { FunctionInfo } from "./reflection/function.js";
export type { TypeUse } from "./reflection/lookup.js";
export type { AliasInfo, ObjectInfo } from "./reflection/object.js";
export type { ParameterInfo } from "./reflection/parameter.js";
export type { NamespaceInfo } from "./reflection/scope.js";
export type { TypeInfo };

/** Inspects and changes the type that `@name` is written on. */
export type Metafunction = (type: TypeInfo) => void;

/** The user's metafunctions, by name. */
export type MetafunctionSet = ReadonlyMap<string, Metafunction>;
