// The six reliefs, each from about 0 to 1. Twin of relief/reliefs.ts and maths/noise.ts: change both or neither.

// Twin of `toShare` in maths/random.ts, less its last step, which changes only the low bits.
float toShare(uint bits) {
  bits = (bits ^ (bits >> 16)) * 569420461u;
  bits = (bits ^ (bits >> 15)) * 1935289751u;
  return float(int(bits ^ 2147483648u)) / 4294967296.0 + 0.5;
}

// All in `uint`: signed integers need not wrap.
float lattice(vec2 corner, uint layer) {
  uvec3 whole = uvec3(ivec3(corner, floor(uTime)));
  uint key = uint(int(uSeed)) + whole.x * 374761393u + whole.y * 668265263u + whole.z * 96543209u + layer * 144269507u;
#ifdef DRIFTING
  return mix(toShare(key), toShare(key + 96543209u), smoothstep(0.0, 1.0, fract(uTime)));
#else
  return toShare(key);
#endif
}

float valueNoise(vec2 place, uint layer) {
  vec2 corner = floor(place);
  vec2 blend = smoothstep(0.0, 1.0, place - corner);
  return mix(
    mix(lattice(corner, layer), lattice(corner + vec2(1, 0), layer), blend.x),
    mix(lattice(corner + vec2(0, 1), layer), lattice(corner + 1.0, layer), blend.x),
    blend.y);
}

// The sums of three octaves: plain, creased and crested.
vec3 fractal(vec2 place) {
  vec3 total = vec3(0);
  float weight = 1.0 / 1.4725;
  for (uint octave = 0u; octave < 3u; octave++) {
    float plain = valueNoise(place, octave);
    float creased = abs(plain * 2.0 - 1.0);
    total += weight * vec3(plain, creased, (1.0 - creased) * (1.0 - creased));
    weight *= 0.35;
    place = TURN * place * 2.1;
  }
  return total;
}

// The smooth distance to the nearest of a grid of displaced circles, of about the given radius.
float cells(vec2 place, uint layer, float radius) {
  float nearest = 1.0;
  for (int cell = 0; cell < 9; cell++) {
    vec2 corner = floor(place) + vec2(cell % 3, cell / 3) - 1.0;
    vec2 shift = vec2(lattice(corner, layer), lattice(corner, layer + 1u));
    float away = length(corner + shift - place) - radius * abs(shift.x + shift.y - 1.0);
    float blend = max(0.3 - abs(nearest - away), 0.0);
    nearest = min(nearest, away) - blend * blend / 1.2;
  }
  return nearest;
}

// A sine of an angle in turns. The built-in one is too coarse on some GPUs.
float sine(float turns) {
  float angle = (0.25 - abs(fract(turns + 0.25) - 0.5)) * TAU;
  float squared = angle * angle;
  return angle * (1.0 - squared / 6.0 * (1.0 - squared / 20.0 * (1.0 - squared / 42.0)));
}

float wave(vec2 place, float rate, uint layer) {
  return sine(place.y * rate + valueNoise(place * vec2(1.5, 0.4), layer) * 1.5) * (0.3 + valueNoise(place, layer + 1u));
}

float relief(vec2 place) {
#ifdef MIST
  return fractal(place).x * 1.8 - 0.4;
#endif
#ifdef TURBULENCE
  float gust = valueNoise(place * vec2(2, 1), 9u);
  return fractal(place * vec2(1.5, 0.6) + gust * vec2(2.4, -1.6)).y * 1.5;
#endif
#ifdef RIDGE
  return fractal(place * vec2(1, 1.3)).z * 1.3 - 0.15;
#endif
#ifdef CLOUD
  return 1.15 - cells(place * vec2(2, 1), 0u, 0.0) * 1.1 - cells(place * vec2(6, 3), 2u, 0.0) * 0.45;
#endif
#ifdef ISLANDS
  return clamp(0.75 - cells(place * vec2(3, 1.2), 0u, 0.6) * 2.2, 0.1, 1.0);
#endif
#ifdef WAVES
  return 0.5 + wave(place, 1.3, 0u) * 0.4 + wave(place, 2.3, 2u) * 0.12;
#endif
}
