// What every shader knows: where the canvas lies in the picture, and a noise that every GPU computes alike.

const float TAU = 6.2831853;
// A turn that no few steps bring back to the axes, so that stacked noise hides its lattice.
const mat2 TURN = mat2(0.8, 0.6, -0.6, 0.8);

vec4 toClip(vec2 pixel) {
  return vec4(((pixel - uWindow.xy) / uWindow.zw * 2.0 - 1.0) * vec2(1, -1), 0, 1);
}

// A hash with no shifts, at which a software GPU is slow. Only its high bits are good, and a float keeps those.
// It is all in `uint`: signed integers need not wrap.
vec2 twoShares(uint key) {
  uint bits = key * (key + 569420461u);
  return vec2(int(bits), int((bits ^ key) * 1935289751u));
}

// Two value noises for the price of one, from -0.5 to 0.5.
vec2 twoNoises(vec2 place, uint layer) {
  vec2 corner = floor(place);
  vec2 blend = place - corner;
  blend *= blend * (3.0 - 2.0 * blend);
  const uvec2 STRIDES = uvec2(2654435769u, 2246822519u);
  uvec2 near = uvec2(ivec2(corner + uSeeds)) * STRIDES + layer * 144269507u;
  uvec2 far = near + STRIDES;
  return mix(
    mix(twoShares(near.x ^ near.y), twoShares(far.x ^ near.y), blend.x),
    mix(twoShares(near.x ^ far.y), twoShares(far.x ^ far.y), blend.x),
    blend.y) / 4294967296.0;
}

// The paper's two slow noises, each about 0 and mostly within 0.5 of it.
vec2 mottleAt(vec2 place) {
  vec2 broad = twoNoises(TURN * place * 13.0, 20u);
  return broad + twoNoises(place * TURN * 41.0 + broad.yx * 1.5, 21u) * 0.45;
}
