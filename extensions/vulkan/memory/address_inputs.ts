// The two rules of every device address, and the use of the buffer behind it, declared once for a command.
import { type CallContext, type Commands, ifKnown, on, type Parts, ruleGroup, type U64 } from "@vklint/core";
import { checkAddressHasMemory, checkAddressInBuffer, useAddress } from "./address_checks.ts";

/** `path` starts from `holder`, or else from the arguments. */
export type AddressInput = readonly [path: string, address: U64, holder?: object];

/** `inputs` lists the addresses that a recorded command accesses. Those that are 0 are passed over. */
export function addressInputs<Name extends keyof Commands>(
  commands: Name | readonly Name[],
  inputs: (args: Commands[Name], c: CallContext) => readonly AddressInput[],
): Parts {
  const given = (args: unknown, c: CallContext) => inputs(args as Commands[Name], c).filter(([, at]) => at !== 0);
  return [
    ruleGroup(commands, ["VUID-VkDeviceAddress-size-11364"], (args, c) => {
      for (const [path, address, at = args] of given(args, c)) {
        c.within(at, () => checkAddressInBuffer(c, path, address));
      }
    }),
    ruleGroup(commands, ["VUID-VkDeviceAddress-None-10894"], (args, c) => {
      for (const [path, address, at = args] of given(args, c)) {
        c.within(at, () => checkAddressHasMemory(c, path, address));
      }
    }),
    on(commands, (args, c) => {
      for (const [, address] of ifKnown(() => given(args, c)) ?? []) useAddress(c, address);
    }),
  ];
}
