import { replace, without } from "@vklint/core/testing";
import {
  argumentsOf,
  creating,
  drawSuite,
  instance,
  needs,
  plus,
  SHADER_OBJECTS,
  shadersWith,
} from "../vulkan/drawing/_fixtures.ts";
import { attachmentView, renderingAttachment } from "../vulkan/render_pass/_fixtures.ts";
import { extColorWriteEnable } from "./mod.ts";

const SET = "vkCmdSetColorWriteEnableEXT";
const enable = argumentsOf(SET);

drawSuite("color writes are turned on or off for each attachment", {
  plugin: extColorWriteEnable,
  device: plus(SHADER_OBJECTS, {
    extensions: ["VK_EXT_color_write_enable"],
    features: ["colorWriteEnable"],
    limits: { maxColorAttachments: 4 },
  }),
  valid: shadersWith({ [SET]: { pColorWriteEnables: [true] } }),
}, [
  enable("None-04803", "", {}, without("colorWriteEnable")),
  enable("attachmentCount-06656", "attachmentCount", { pColorWriteEnables: Array(5).fill(true) }),
  ["None-07749", replace(SET)],
  ...needs(
    "attachmentCount-07750",
    { [SET]: { pColorWriteEnables: [true, false] } },
    creating(attachmentView("second")),
    instance({ "pColorAttachments[1]": renderingAttachment("second") }),
  ),
]);
