// Writes the generated folders of core from the Khronos registry.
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
import { emitModelCommands } from "./emit_model_commands.ts";
import { emitShortcuts } from "./emit_shortcuts.ts";
import { banner } from "./output.ts";
import { type Api, parseApi } from "./parse_api.ts";
import { readSources } from "./sources.ts";

const EMITTERS: Record<string, (api: Api) => string> = {
  "device/generated/commands": emitModelCommands,
  "engine/generated/shortcuts": emitShortcuts,
  "registry/generated/capabilities": emitCapabilities,
  "registry/generated/commands": emitCommands,
  "registry/generated/constants": emitConstants,
  "registry/generated/enums": emitEnums,
  "registry/generated/formats": emitFormats,
  "registry/generated/implicit_rules": emitImplicitRules,
  "registry/generated/name_types": emitNameTypes,
  "registry/generated/names": emitNames,
  "registry/generated/numbered_rules": emitNumberedRules,
  "registry/generated/structs": emitStructs,
  "registry/generated/sync": emitSync,
  "registry/generated/types": emitTypes,
};

const [current, old] = Deno.args;
if (!current || !old) throw new TypeError("Cannot generate: give the folders of the current spec and of spec 1.2.134");
const api = parseApi(readSources(current, old));
for (const [name, emit] of Object.entries(EMITTERS)) {
  const target = new URL(`../${name}.ts`, import.meta.url);
  Deno.writeTextFileSync(target, banner(api.sources.version) + emit(api));
}
