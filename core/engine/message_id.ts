const [P1, P2, P3, P4, P5] = [0x9e3779b1, 0x85ebca77, 0xc2b2ae3d, 0x27d4eb2f, 0x165667b1];
const SEED = 8;

function rotate(value: number, bits: number): number {
  return value << bits | value >>> 32 - bits;
}

function mix(state: number, input: number, factor: number, bits: number, spread: number): number {
  return Math.imul(rotate(state + Math.imul(input, factor) | 0, bits), spread);
}

/** The number by which the Khronos layer and its settings know a VUID, unsigned: XXH32 of its bytes with seed 8. */
export function messageId(vuid: string): number {
  const bytes = new TextEncoder().encode(vuid);
  const view = new DataView(bytes.buffer);
  let at = 0;
  let hash = SEED + P5;
  if (bytes.length >= 16) {
    let lanes = [SEED + P1 + P2, SEED + P2, SEED, SEED - P1];
    for (; at + 16 <= bytes.length; at += 16) {
      lanes = lanes.map((lane, i) => mix(lane, view.getUint32(at + 4 * i, true), P2, 13, P1));
    }
    hash = [1, 7, 12, 18].reduce((sum, bits, i) => sum + rotate(lanes[i]!, bits), 0);
  }
  hash += bytes.length;
  for (; at + 4 <= bytes.length; at += 4) hash = mix(hash, view.getUint32(at, true), P3, 17, P4);
  for (; at < bytes.length; at++) hash = mix(hash, bytes[at]!, P5, 11, P1);
  hash = Math.imul(hash ^ hash >>> 15, P2);
  hash = Math.imul(hash ^ hash >>> 13, P3);
  return (hash ^ hash >>> 16) >>> 0;
}
