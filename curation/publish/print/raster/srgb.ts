import sharp from "sharp";

/** The ICC profile of sRGB. sharp gives its own only as part of a picture. */
export async function srgbProfile(): Promise<Buffer> {
  const speck = sharp({ create: { width: 1, height: 1, channels: 3, background: "white" } });
  const { icc } = await sharp(await speck.withIccProfile("srgb").png().toBuffer()).metadata();
  if (!icc) throw new Error("sharp gave no sRGB profile.");
  return icc;
}
