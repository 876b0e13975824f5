import type { KZG } from "@ethereumjs/util";
import { Bls } from "ox";

/**
 * The secret of Ethereum's KZG ceremony, times the generator of G2. To verify
 * a proof, this is all that is needed of a setup that takes 400 kB.
 */
export const SECRET_IN_G2 =
  "b5bfd7dd8cdeb128843bc287230af38926187075cbfbefa81009a2ce615ac53d2914e5870cb452d2afaaab24f3499f72185cbfee53492714734429b7b38608e23926c911cceceac9a36851477ba4c60b087041de621000edc98edada20c1def2";

/**
 * Whether the polynomial behind a commitment has the value `y` at `z`, as
 * EIP-4844 defines it. Throws for a point or a number that is not valid.
 */
function verifyProof(
  commitment: string,
  z: string,
  y: string,
  proof: string,
): boolean {
  const { G1, G2, fields, pairingBatch } = Bls.noble;
  const [committed, quotient] = [commitment, proof].map((hex) =>
    G1.Point.fromHex(hex.slice(2)),
  );
  const value = committed.subtract(G1.Point.BASE.multiplyUnsafe(BigInt(y)));
  const divisor = G2.Point.fromHex(SECRET_IN_G2).subtract(
    G2.Point.BASE.multiplyUnsafe(BigInt(z)),
  );
  // A pairing with zero is one, and the library refuses to compute it.
  const pairs = [
    { g1: value.negate(), g2: G2.Point.BASE },
    { g1: quotient, g2: divisor },
  ].filter(({ g1, g2 }) => !g1.is0() && !g2.is0());
  return fields.Fp12.eql(pairingBatch(pairs), fields.Fp12.ONE);
}

/** For the precompile at 0x0a. The EVM calls none of the other methods. */
export const kzg = {
  verifyProof(...inputs: Parameters<typeof verifyProof>): boolean {
    try {
      return verifyProof(...inputs);
    } catch {
      return false;
    }
  },
} as KZG;
