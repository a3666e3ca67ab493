// One corner of a mark's strip, moved to where it has swum. The attributes are written in gl/mesh.ts.

// The place, the radius, and how far along its band it lies.
layout(location = 0) in vec4 aPlace;
// The direction of the flow; which end of the mark this is, and which side.
layout(location = 1) in vec4 aCorner;
// The ink, and the mark's own random number.
layout(location = 2) in vec4 aInk;
// Whether it is a square; its pace, as gl/ways.ts gives it; its turn in a replay; how hard it is worked.
layout(location = 3) in vec4 aKind;
// The ink of a nested shape's core, whose red also counts its plate in 256s. The core's share of the radius, or the
// bits of a concentric shape's rings.
layout(location = 4) in vec4 aCore;
layout(location = 5) in vec4 aNextPlace;
layout(location = 6) in vec4 aNextCorner;
layout(location = 7) in vec4 aNextInk;
layout(location = 8) in vec4 aNextKind;

// From the nearest place on the mark's middle line; the radius; the distance along the band.
out vec4 vOwn;
out vec4 vInk;
out vec4 vCore;
// How square it is, whether it is a bead, and how hard it is worked.
out vec3 vKind;
#ifdef CUT
// Its plate's cuts, as gl/uniforms.ts writes them.
out vec4 vFirstCut, vSecondCut, vThirdCut;
#endif

// In a replay, a shape swells to its size over this share of the whole.
const float SWELLING = 0.01;

// A bead that keeps its place circles by up to this radius, and breathes out by up to this share of its own.
// A giant's breath is no deeper than its circle would be, or it would open a moat.
const float CIRCLING = 0.005;
const float BREATH = 0.075;

vec2 onCircle(float turns) {
  return vec2(cos(turns * TAU), sin(turns * TAU));
}

mat2 facing(vec2 forward) {
  return mat2(forward, -forward.y, forward.x);
}

void main() {
  float steps = aKind.y;
  float share = fract(uSwim * max(steps, 0.0));
  vec4 place = mix(aPlace, aNextPlace, share);
  mat2 frame = facing(normalize(mix(aCorner.xy, aNextCorner.xy, share)));
#ifdef SWIMMING
  if (steps < 0.0) {
    // Neighbours move nearly in step, as in a swell, and so do not run into each other.
    float phase = dot(place.xy, vec2(1.3, 0.8)) + aInk.w * 0.02;
    place.xy += (onCircle(phase) - onCircle(phase + uSwim)) * CIRCLING * (steps + 1.0);
    float breath = (onCircle(phase + uSwim * 2.0) - onCircle(phase)).x / 2.0;
    breath *= breath * min(BREATH, CIRCLING / place.z);
    place.z *= 1.0 - breath;
    // A circle turns once in a loop. A square rocks, as far as its breath has made room.
    frame *= facing(onCircle(sign(aInk.w - 0.5) * mix(uSwim, breath / TAU, aKind.x)));
  }
#endif
  place.z *= clamp((uProgress * (1.0 + SWELLING) - aKind.z) / SWELLING, 0.0, 1.0);
  // One pixel more, for the smooth edge.
  vec2 own = aCorner.zw * (place.z + sign(place.z) / uScale);
  vOwn = vec4(own, place.zw);
  vInk = mix(aInk, aNextInk, share) / vec4(255, 255, 255, 1);
  vCore = aCore / vec4(255, 255, 255, 1);
#ifdef CUT
  int plate = int(aCore.r) >> 8;
  vCore.r -= float(plate * 256) / 255.0;
  plate = 12 + min(plate, 15) * 3;
  vFirstCut = u[plate];
  vSecondCut = u[plate + 1];
  vThirdCut = u[plate + 2];
#endif
  vKind = vec3(mix(aKind.x, aNextKind.x, share), abs(steps) > 0.0, mix(aKind.w, aNextKind.w, share));
  gl_Position = toClip((place.xy + frame * own) * uScale);
  if (gl_VertexID < 3) {
    // The witness, over the canvas's top right pixel. Each of its attributes holds the number of its mesh.
    vec4 total = aPlace + aCorner + aInk + aKind + aCore + aNextPlace + aNextCorner + aNextInk + aNextKind;
    vOwn = vec4(-1);
    vInk = vec4(uTick, 0, total.x == uLoad * 9.0, 0.5);
    gl_Position = vec4(1.0 - vec2(gl_VertexID % 2 * 8, gl_VertexID / 2 * 2) / uWindow.zw, 0, 1);
  }
}
