// The extensions and versions that an enabled extension needs, as the registry states them.
import { type ApiName, ifKnown, type Parts, type RuleContext, rules, unknown } from "@vklint/core";
import { extensionNamed } from "@vklint/core/registry";

/** What is missing from an expression in which `+` is "and" and `,` is "or", read from left to right. */
function unmet(expression: string, isMet: (name: string) => boolean): string | null {
  const tokens = expression.match(/[\w:]+|[()+,]/g)!;
  const grouped = (text: string, other: string) => text.includes(other) ? `(${text})` : text;
  const operand = (): string | null => {
    const token = tokens.shift()!;
    return token === "(" ? sequence() : isMet(token) ? null : token;
  };
  const sequence = (): string | null => {
    let missing = operand();
    for (let operator; (operator = tokens.shift()) && operator !== ")";) {
      const next = operand();
      if (operator === ",") missing = missing && next && `${grouped(missing, " and ")} or ${grouped(next, " and ")}`;
      else missing = missing && next ? `${grouped(missing, " or ")} and ${grouped(next, " or ")}` : missing ?? next;
    }
    return missing;
  };
  return sequence();
}

/** `isEnabled` answers for the names that are not in the list itself, or gives `undefined` if it cannot tell. */
function checkDependencies(
  names: readonly string[],
  isEnabled: (name: string) => boolean | undefined,
  c: RuleContext,
): void {
  const missingFor = (depends: string, assumed: boolean) => {
    const isMet = (name: string | undefined): boolean =>
      name !== undefined &&
      (names.includes(name) || (isEnabled(name) ?? assumed) || isMet(extensionNamed(name)?.promotedTo));
    return unmet(depends, isMet);
  };
  let undecided = false;
  names.forEach((name, i) => {
    const depends = extensionNamed(name)?.depends;
    if (!depends || !missingFor(depends, false)) return;
    const missing = missingFor(depends, true);
    if (missing) c.fail(`pCreateInfo.ppEnabledExtensionNames[${i}]`, `also needs ${missing}`);
    else undecided = true;
  });
  if (undecided) unknown("API version");
}

export const dependencies: Parts = [
  rules("vkCreateInstance", {
    "ppEnabledExtensionNames-01388": ({ pCreateInfo: { ppEnabledExtensionNames, pApplicationInfo } }, c) => {
      const minor = (pApplicationInfo?.apiVersion ?? 0) >>> 12 & 0x3ff;
      const isEnabled = (name: string) =>
        name.startsWith("VK_VERSION_1_") ? Number(name.at(-1)) <= minor : extensionNamed(name)?.level !== "instance";
      // A device extension in this list is refused by the loader, and what it needs is beside the point.
      if (ppEnabledExtensionNames.every((name) => extensionNamed(name)?.level !== "device")) {
        checkDependencies(ppEnabledExtensionNames, isEnabled, c);
      }
    },
  }),
  rules("vkCreateDevice", {
    "ppEnabledExtensionNames-01387": ({ pCreateInfo }, c) =>
      checkDependencies(
        pCreateInfo.ppEnabledExtensionNames,
        (name) => extensionNamed(name)?.level !== "device" && ifKnown(() => c.gpu.enabled(name as ApiName)),
        c,
      ),
  }),
];
