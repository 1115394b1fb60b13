import type { Parts } from "@vklint/core";
import { addressRules } from "./address_rules.ts";
import { addressState } from "./addresses.ts";
import { allocation } from "./allocation.ts";
import { bindRules } from "./bind_rules.ts";
import { bindingState } from "./binding.ts";
import { deviceGroups } from "./device_groups.ts";
import { mapping } from "./mapping.ts";
import { requirements } from "./requirements.ts";

export const memory: Parts = [
  allocation,
  mapping,
  requirements,
  bindingState,
  bindRules,
  deviceGroups,
  addressState,
  addressRules,
];
