// One corner of a mark's strip, moved to where it has swum. The attributes are written in gl/mesh.ts.

// The place, the radius, and how far along its band it lies.
layout(location = 0) in vec4 aPlace;
// The direction of the flow; which end of the mark this is, and which side.
layout(location = 1) in vec4 aCorner;
// The ink, and a luck of the mark's own.
layout(location = 2) in vec4 aInk;
// Whether it is a square; how many places it swims in a loop (-1 to circle); its turn in a replay; how hard it is worked.
layout(location = 3) in vec4 aKind;
// The ink of a nested shape's core, and the core's share of the radius.
layout(location = 4) in vec4 aCore;
layout(location = 5) in vec4 aNextPlace;
layout(location = 6) in vec4 aNextCorner;
layout(location = 7) in vec4 aNextInk;
layout(location = 8) in vec4 aNextKind;

uniform float uSwim;
uniform float uProgress;

// From the nearest place on the mark's middle line; the radius; the distance along the band.
out vec4 vOwn;
out vec4 vInk;
flat out vec4 vCore;
// Whether it is a square, whether it is a bead, and how hard it is worked.
out vec3 vKind;

// In a replay, a shape swells to its size over this share of the whole.
const float SWELLING = 0.01;

vec2 onCircle(float turns) {
  return vec2(cos(turns * TAU), sin(turns * TAU));
}

void main() {
  float steps = aKind.y;
  float share = fract(uSwim * max(steps, 0.0));
  vec4 place = mix(aPlace, aNextPlace, share);
  vec2 forward = normalize(mix(aCorner.xy, aNextCorner.xy, share));
  mat2 frame = mat2(forward, -forward.y, forward.x);
  if (steps < 0.0 && uSwim > 0.0) {
    // Neighbours circle nearly in step, as in a swell, and so do not run into each other.
    float phase = dot(place.xy, vec2(1.3, 0.8)) + aInk.w * 0.02;
    place.xy += (onCircle(phase + uSwim) - onCircle(phase)) * 0.005;
  }
  place.z *= clamp((uProgress * (1.0 + SWELLING) - aKind.z) / SWELLING, 0.0, 1.0);
  // One pixel more, for the smooth edge.
  vec2 own = aCorner.zw * (place.z + sign(place.z) / uScale);
  vOwn = vec4(own, place.zw);
  vInk = mix(aInk, aNextInk, share) / vec4(255, 255, 255, 1);
  vCore = aCore / vec4(255, 255, 255, 1);
  vKind = vec3(aKind.x, abs(steps) > 0.0, mix(aKind.w, aNextKind.w, share));
  gl_Position = toClip((place.xy + frame * own) * uScale);
}
