import { type CallContext, objectState } from "@vklint/core";

/** What a device has answered to one kind of query of build sizes, by a key of all that the sizes depend on. */
export interface SizeAnswers<Answer> {
  find(c: CallContext, key: string): Answer | undefined;
  keep(c: CallContext, key: string, answer: Answer): void;
}

const MOST_ANSWERS = 4096;

export function sizeAnswers<Answer>(): SizeAnswers<Answer> {
  const answers = objectState("VkDevice", () => new Map<string, Answer>());
  return {
    find: (c, key) => answers.of(c.device).get(key),
    keep(c, key, answer) {
      const known = answers.edit(c.device);
      known.delete(key);
      if (known.size >= MOST_ANSWERS) known.delete(known.keys().next().value!);
      known.set(key, answer);
    },
  };
}
