// Makes the tables of cases short: most of them set one member, and expect a finding at that very member.
import type { ScriptCall } from "@vklint/core";
import { type Case, type Edit, type Mismatch, mismatches, replace, set, type Suite } from "@vklint/core/testing";
import { attachmentView } from "./_fixtures.ts";

type Members = Record<string, unknown>;

export const UNUSED = 0xffff_ffff;
export const EXTERNAL = 0xffff_ffff;

/** A layout by the part of its name that matters, as in `layout("COLOR_ATTACHMENT")`. */
export function layout(name: string): string {
  return `VK_IMAGE_LAYOUT_${name}${/^(UNDEFINED|PRE|GENERAL|RENDERING)|_(KHR|EXT)$/.test(name) ? "" : "_OPTIMAL"}`;
}

/** Like `set`, with paths as findings write them. `pNext<VkStruct>` makes that struct the only link of the chain. */
export function change(target: string, root: string, values: Members): Edit {
  const entries = Object.entries(values).flatMap(([member, value]) => {
    const key = root + member;
    const links = [...key.matchAll(/<(\w+)>/g)].map((link) => [`${key.slice(0, link.index)}.sType`, link[1]]);
    return [...links, [key, value]].map(([path, value]) => [String(path).replace(/<\w+>/g, ""), value]);
  });
  return set(target, Object.fromEntries(entries));
}

/**
 * Makes cases that change members below `root` in one call. Expected paths start at `root` too; a finding without
 * one is expected at the first changed member.
 */
export function casesOf(target: string, root = "") {
  return (expected: string | readonly string[], values: Members, ...edits: Edit[]): Case => [
    [expected].flat().map((finding) => {
      const [vuid, path = Object.keys(values)[0]] = finding.split(" ");
      return `${vuid} ${root}${path}`;
    }),
    ...edits,
    change(target, root, values),
  ];
}

/** Changes the image of a view that `attachmentView` made. */
export function imageOf(name: string, values: Members): Edit {
  return change(`vkCreateImage:${name} image`, "pCreateInfo.", values);
}

/** Makes a view of `attachmentView` anew, as for another format or layer count. */
export function remade(name: string, image: Members, view: Members = {}): Edit {
  const made = attachmentView(name, image, view);
  const edits = [replace(`vkCreateImage:${name} image`, made[0]!), replace(`vkCreateImageView:${name}`, made.at(-1)!)];
  return { calls: (calls) => edits.reduce((edited, edit) => edit.calls!(edited), [...calls]) };
}

export const SWIZZLED = { components: { r: "VK_COMPONENT_SWIZZLE_G" } };
export const TWO_LEVELS = { subresourceRange: { aspectMask: 1, levelCount: 2, layerCount: 1 } };
export const VOLUME = [{ imageType: "VK_IMAGE_TYPE_3D" }, { viewType: "VK_IMAGE_VIEW_TYPE_3D" }] as const;

export function sized(width: number, height: number): Members {
  return { extent: { width, height, depth: 1 } };
}

const HAS_SECOND_FORM =
  /^(Vk(Attachment(Description|Reference)|Subpass(Description|Dependency)|RenderPassCreateInfo)|vkCreateRenderPass)(?=-)/;

function inSecondForm(call: ScriptCall): ScriptCall {
  const [command, args] = Object.entries(call)[0] as [string, Members];
  const { contents = 0, ...rest } = args;
  switch (command) {
    case "vkCreateRenderPass": {
      const info = args.pCreateInfo as { pSubpasses: { pInputAttachments?: Members[] }[] };
      const pSubpasses = info.pSubpasses.map((subpass) => (
        {
          ...subpass,
          pInputAttachments: subpass.pInputAttachments?.map((input) => ({ aspectMask: 1, ...input })) ?? [],
        }
      ));
      return { vkCreateRenderPass2: { ...args, pCreateInfo: { ...info, pSubpasses } } };
    }
    case "vkCmdBeginRenderPass":
      return { vkCmdBeginRenderPass2: { ...rest, pSubpassBeginInfo: { contents } } };
    case "vkCmdNextSubpass":
      return { vkCmdNextSubpass2: { ...rest, pSubpassBeginInfo: { contents }, pSubpassEndInfo: {} } };
    case "vkCmdEndRenderPass":
      return { vkCmdEndRenderPass2: { ...rest, pSubpassEndInfo: {} } };
    default:
      return call;
  }
}

/** Runs a suite as it is, and again with the second form of each render pass command. `A|B` gives the VUID of each. */
export function mismatchesInBothForms(suite: Suite): Mismatch[] {
  const inForm = (form: number) =>
    [[[]] as Case, ...suite.cases].map(([expected, ...edits]): Case => [
      [expected].flat().map((finding) =>
        finding.replace(/^\S+/, (vuids) =>
          vuids.split("|")[form] ?? vuids.replace(HAS_SECOND_FORM, (owner) => `${owner}2`))
      ),
      ...edits,
      ...form === 0 ? [] : [{
        calls: (calls: readonly ScriptCall[]) =>
          calls.map(inSecondForm),
      }],
    ]);
  return mismatches({ ...suite, cases: [...inForm(0).slice(1), ...inForm(1)] });
}
