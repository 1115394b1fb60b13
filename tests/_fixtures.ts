import { deviceSetup } from "@vklint/core/testing";

/** A name that would do harm wherever it was taken for markup, a command or a control sequence. */
export const HOSTILE = '</script><img src=x onerror="document.title=1">]]>&\x1b[2J\x9b0m\u202e\n::error::%0A,{0}[a](b)';

/** A script in which each named event is destroyed twice. */
export function doubleDestroys(...names) {
  return [
    ...deviceSetup({ extensions: ["VK_EXT_debug_utils"] }),
    ...names.flatMap((pObjectName, i) => {
      const [device, event] = ["device", `event ${i}`];
      return [
        { vkCreateEvent: { device, pCreateInfo: {}, pEvent: event } },
        {
          vkSetDebugUtilsObjectNameEXT: {
            device,
            pNameInfo: { objectType: "VK_OBJECT_TYPE_EVENT", objectHandle: event, pObjectName },
          },
        },
        { vkDestroyEvent: { device, event } },
        { vkDestroyEvent: { device, event } },
      ];
    }),
  ];
}
