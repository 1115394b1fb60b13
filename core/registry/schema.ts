// The shapes of the generated tables. The generator and the lookups both build on these.

/** What one element of a member is. */
export type Kind =
  | "u8"
  | "i8"
  | "u16"
  | "i16"
  | "u32"
  | "i32"
  | "u64"
  | "i64"
  | "f32"
  | "f64"
  | "bool"
  | "enum"
  | "flags"
  | "flags64"
  | "handle"
  | "anyHandle"
  | "struct"
  | "chain"
  | "string"
  | "wideString"
  | "bytes"
  | "address";

/** How a member holds its elements: in place, behind a pointer, in a counted or fixed array, or in arrays of arrays. */
export type Shape = "value" | "pointer" | "array" | "fixed" | "rows";

/** Facts that few members have. */
export interface MemberDetails {
  /** The sibling that counts the array, or a path such as `pAllocateInfo->commandBufferCount`. */
  readonly len?: string;
  /** Elements of a fixed array, with matrices flattened by row. */
  readonly size?: number;
  /** The sibling that says which member of this union is active, or which type this `anyHandle` has. */
  readonly selector?: string;
  /** In a union, the values of the selector that make this member active. */
  readonly selection?: readonly number[];
  /** The struct that an element really is, by the value of its first member. */
  readonly variants?: Readonly<Record<number, string>>;
  /** The count must be positive only if one of these arrays is given. */
  readonly countedWhen?: readonly string[];
  /** `true`, `maybe`, or the expression that names what the caller must synchronize. */
  readonly externSync?: string;
}

/** A member of a struct, or a parameter of a command. */
export interface Member extends MemberDetails {
  /** The registry's name. */
  readonly name: string;
  /** The registry's type, with aliases resolved. For flags, the `FlagBits` type where there is one. */
  readonly type: string;
  /** What one element is. */
  readonly kind: Kind;
  /** How the elements are held. */
  readonly shape: Shape;
  /** It may be NULL or zero. */
  readonly optional: boolean;
  /** The elements of the array may be null or zero. */
  readonly optionalElements: boolean;
  /** Only numbered rules say when it is read, so it may hold garbage. */
  readonly unchecked: boolean;
  /** The implementation writes it. */
  readonly output: boolean;
  /** It has an implicit `-parameter` rule. */
  readonly hasParameterRule: boolean;
  /** It has an implicit `-parent` rule. */
  readonly hasParentRule: boolean;
  /** It has an implicit `-requiredbitmask` rule. */
  readonly mustNotBeZero: boolean;
  /** It has an implicit `-zerobitmask` rule. */
  readonly mustBeZero: boolean;
  /** It has an implicit `-arraylength` rule. */
  readonly mustBePositive: boolean;
}

/** The letter that stands for each yes-or-no fact of a member in a table row. */
export const TRAIT_LETTERS = {
  optional: "o",
  optionalElements: "e",
  unchecked: "u",
  output: "w",
  hasParameterRule: "p",
  hasParentRule: "P",
  mustNotBeZero: "r",
  mustBeZero: "z",
  mustBePositive: "a",
} as const;

/** A member as a table stores it. */
export type MemberRow = [name: string, type: string, kind: Kind, shape: Shape, traits: string, more?: MemberDetails];

/** What structs and commands have in common. */
export interface Owner {
  /** The registry's name, with aliases resolved. */
  readonly name: string;
  /** Members or parameters, in declaration order. */
  readonly members: readonly Member[];
  /** Versions and extensions that bring it, the core version first. */
  readonly providers: readonly string[];
  /** Its implicit rules that concern no single member, such as `commonparent` or `renderpass`. */
  readonly implicit: readonly string[];
}

/** A struct or union. */
export interface Struct extends Owner {
  /** The value its `sType` must have. */
  readonly sType?: number;
  /** The structs whose chain it may be in. */
  readonly extends?: readonly string[];
  /** It may occur twice in one chain. */
  readonly repeatable?: true;
  /** It is a union. */
  readonly union?: true;
}

/** What a command that ends an object's life destroys, and its rules as the part of the VUID after the command. */
export interface Destruction {
  /** The parameter that holds the object or objects. */
  readonly member: string;
  /** The rule against destroying it while work uses it. */
  readonly inUse?: string;
  /** The rule that asks for an allocator when creation had one. */
  readonly allocatorMissing?: string;
  /** The rule that forbids an allocator when creation had none. */
  readonly allocatorAdded?: string;
}

/** A command. */
export interface Command extends Owner {
  /** The kind and type of what it returns, unless void. */
  readonly returns?: readonly [Kind, string];
  /** Names of the results that mean success. */
  readonly successCodes?: readonly string[];
  /** Names of the documented errors. */
  readonly errorCodes?: readonly string[];
  /** The `VkQueueFlags` of which its queue needs one. */
  readonly queues?: number;
  /** Where it may be recorded relative to a render pass instance. */
  readonly renderPass?: "inside" | "outside";
  /** Where it may be recorded relative to a video coding scope. */
  readonly videoCoding?: "inside" | "outside";
  /** The only level of command buffer that it may be recorded into. */
  readonly level?: "primary" | "secondary";
  /** Some of `action`, `state`, `synchronization` and `indirection`. */
  readonly tasks?: readonly string[];
  /** Present if it ends the life of objects. */
  readonly destroys?: Destruction;
}

/** A handle type. */
export interface HandleType {
  /** The type of the object that owns it. */
  readonly parent?: string;
  /** Its `VkObjectType`. */
  readonly objectType: number;
  /** Commands are dispatched on it. */
  readonly dispatchable?: true;
  /** The command that destroys or frees it. */
  readonly destroyer?: string;
  /** A rule forbids destroying it while work uses it. */
  readonly guarded?: true;
}

/** An enumerant as a table stores it: 64-bit values as decimal text, and no providers if Vulkan 1.0 has it. */
export type EnumerantRow = [names: string[], value: number | string, providers?: string[]];

/** An extension. */
export interface Extension {
  /** Where it is enabled. */
  readonly level: "instance" | "device";
  /** What it needs, as the registry writes it: `+` is "and", `,` is "or". */
  readonly depends?: string;
  /** The version or extension that took it over. */
  readonly promotedTo?: string;
  /** The commands that it brings, as it spells them. */
  readonly commands: readonly string[];
}

/** One component of a format. */
export interface FormatComponent {
  /** `R`, `G`, `B`, `A`, `D` or `S`. */
  readonly name: string;
  /** Its width, or 0 if compressed. */
  readonly bits: number;
  /** `UNORM`, `SINT`, `SFLOAT` and so on. */
  readonly numericFormat: string;
}

/** One plane of a multi-planar format. */
export interface FormatPlane {
  /** How many times narrower it is than the image. */
  readonly widthDivisor: number;
  /** How many times lower it is than the image. */
  readonly heightDivisor: number;
  /** The single-plane `VkFormat` that is compatible with it. */
  readonly compatible: number;
}

/** What the registry knows of a `VkFormat`. */
export interface Format {
  /** Its compatibility class. */
  readonly class: string;
  /** Bytes in a texel block. */
  readonly blockSize: number;
  /** Width, height and depth of a texel block. */
  readonly blockExtent: readonly [number, number, number];
  /** Bits of the word that the components are packed into. */
  readonly packed?: number;
  /** `BC`, `ETC2`, `ASTC LDR` and so on. */
  readonly compressed?: string;
  /** 420, 422 or 444, for formats that need a Y'CbCr conversion. */
  readonly chroma?: number;
  /** Its components. */
  readonly components: readonly FormatComponent[];
  /** Its planes; none unless it is multi-planar. */
  readonly planes: readonly FormatPlane[];
}
