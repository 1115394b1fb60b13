export const EXAMPLES: string = ``;
