/** The version in the packages' `deno.json` files; a test keeps them equal. */
export const VERSION = "0.1.0";
