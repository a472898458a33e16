/** The entry of a bundle of its own: see `digest.ts`. */
export { sha512 } from "@noble/hashes/sha2.js";
