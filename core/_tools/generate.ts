// Writes core/registry/generated from the Khronos registry.
// Usage: deno task generate CURRENT_SPEC_FOLDER NVX_SPEC_FOLDER
import { emitCapabilities, emitFormats, emitSync } from "./emit_hardware.ts";
import {
  emitCommands,
  emitEnums,
  emitImplicitRules,
  emitNames,
  emitNumberedRules,
  emitStructs,
} from "./emit_tables.ts";
import { emitConstants, emitNameTypes, emitTypes } from "./emit_types.ts";
import { banner } from "./output.ts";
import { type Api, parseApi } from "./parse_api.ts";
import { readSources } from "./sources.ts";

const EMITTERS: Record<string, (api: Api) => string> = {
  capabilities: emitCapabilities,
  commands: emitCommands,
  constants: emitConstants,
  enums: emitEnums,
  formats: emitFormats,
  implicit_rules: emitImplicitRules,
  name_types: emitNameTypes,
  names: emitNames,
  numbered_rules: emitNumberedRules,
  structs: emitStructs,
  sync: emitSync,
  types: emitTypes,
};

const [current, old] = Deno.args;
if (!current || !old) throw new TypeError("Cannot generate: give the folders of the current spec and of spec 1.2.134");
const api = parseApi(readSources(current, old));
for (const [name, emit] of Object.entries(EMITTERS)) {
  const target = new URL(`../registry/generated/${name}.ts`, import.meta.url);
  Deno.writeTextFileSync(target, banner(api.sources.version) + emit(api));
}
