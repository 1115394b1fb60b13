// Bounds on what a file may claim, far above what real recordings need. Past one, nothing is allocated.

/** Bytes of one block that has to be held in memory, before and after decompression. */
export const MAX_BLOCK_BYTES = 1 << 30;
/** Bytes of a block that is only passed over, such as the contents of an image. */
export const MAX_SKIPPED_BYTES = 2 ** 40;
/** Depth of structs in structs, each link of a chain counting as a level. */
export const MAX_NESTING = 1024;
/** Elements of one array, byte arrays and shader code aside. */
export const MAX_ARRAY_LENGTH = 1 << 24;
/** Depth of `.gfxa` files that include one another. */
export const MAX_INCLUDE_DEPTH = 4;
/** Includes made by included files, in all. Recorders write none, and each level would multiply the work. */
export const MAX_NESTED_INCLUDES = 64;
/** Characters of one line of a log, or of one call in JSON. */
export const MAX_LINE_LENGTH = 1 << 26;
/** Characters of other output that may come before the first call of a text format. */
export const MAX_PREAMBLE_LENGTH = 1 << 24;
