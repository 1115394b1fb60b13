/**
 * The Vulkan registry as data, for readers of recordings and other tools that treat all commands alike.
 *
 * @module
 */
export { type Enumerant, enumerantsOf, enumValue } from "./enums.ts";
export {
  allNames,
  commandNamed,
  extensionNamed,
  handleNamed,
  handleOfObjectType,
  pluginOf,
  structNamed,
  structOfElement,
  structOfType,
} from "./lookup.ts";
export type {
  Command,
  Destruction,
  Extension,
  HandleType,
  Kind,
  Member,
  MemberDetails,
  Owner,
  Shape,
  Struct,
} from "./schema.ts";
