// A circle, a square or a band, from its distance field, in the token's material.

in vec4 vOwn;
in vec4 vInk;
in vec4 vCore;
in vec3 vKind;
#ifdef CUT
in vec4 vFirstCut, vSecondCut, vThirdCut;
#endif

void main() {
  float radius = vOwn.z;
  // A circle that swims to a square's place becomes one on the way.
  float fromMiddle = mix(length(vOwn.xy), max(abs(vOwn.x), abs(vOwn.y)), vKind.x);
  vec2 place = placeOfPixel();
  readSheet(place, mottleAt(place));
  vec3 ink = vInk.rgb;
#ifdef NESTED
  float inCore = radius * vCore.w - fromMiddle + (tooth.x * 0.0005 + mottle.x * radius * 0.05);
  ink = mix(ink, vCore.rgb, float(vCore.w > 0.0) * inside(inCore));
#endif
#ifdef CONCENTRIC
  // The two steps on either side of the nearest edge between steps. Twin of `RING_STEPS` in scene/rings.ts.
  float steps = clamp(20.0 - fromMiddle / radius * 20.0, 0.5, 19.4);
  int bits = int(vCore.w + 0.5) >> int(steps - 0.5);
  float inInner = clamp((fract(steps - 0.5) - 0.5) * max(radius * uScale / 20.0, 1.0) + 0.5, 0.0, 1.0);
  ink = mix(ink, vCore.rgb, mix(float(bits & 1), float(bits >> 1 & 1), inInner));
#endif
  vec4 paint = paintMark(ink, radius - fromMiddle, radius, vec2(vOwn.x + vOwn.w, vOwn.y), vInk.w, vKind.y, vKind.z);
  float cover = min(paint.a, inside(radius - fromMiddle)) * float(!isWitnessRow());
#ifdef CUT
  vec3 inPlate = vec4(place, dot(place, place), 1) * mat3x4(vFirstCut, vSecondCut, vThirdCut);
  cover *= inside(min(min(inPlate.x, inPlate.y), inPlate.z));
#endif
  // Only the witness has a radius below 0. There is no branch, since a software GPU takes both of its ways, slowly.
  fragment = mix(vec4(withTooth(paint.rgb), cover), vInk, bvec4(radius < -0.5));
}
