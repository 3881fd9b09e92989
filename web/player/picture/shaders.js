// The shaders are downloaded as they stand, so what there is to say about them is said outside them.

/** One triangle over the whole canvas. `place` runs from 0 to 1, rightwards and downwards. */
export const VERTEX_SHADER = `#version 300 es
out vec2 place;
void main() {
  place = vec2(gl_VertexID & 2, (gl_VertexID & 1) * 2);
  gl_Position = vec4(place.x * 2. - 1., 1. - place.y * 2., 0, 1);
}`;

/**
 * `size` is the picture's, and `scale` is canvas pixels to a console pixel.
 *
 * `sharp` samples so that a console pixel is one flat colour, blended with its neighbour only across an edge that is
 * 1 / `steepness` of it wide. With `scale` for that, the edge is one canvas pixel: crisp, and even at any size.
 */
const SAMPLING = `#version 300 es
precision highp float;
uniform sampler2D picture;
uniform vec2 size, scale;
in vec2 place;
out vec4 colour;
vec3 sharp(vec2 at, vec2 steepness) {
  vec2 edge = floor(at + .5);
  return textureLod(picture, (edge + clamp((at - edge) * steepness, -.5, .5)) / size, 0.).rgb;
}`;

/**
 * Softens edges along the beam, lets bright colours glow sideways, and darkens the gaps between scan lines (less where
 * the beam is bright and so wide, and not at all where the canvas is too small to show them). It adds a faint aperture
 * grille and dims the corners. The picture stays flat, so a light gun still aims true.
 */
export const CRT_SHADER = `${SAMPLING}
void main() {
  vec2 at = place * size, fromCentre = place - .5;
  vec3 light = sharp(at, vec2(2, scale.y));
  vec3 glow = sharp(at - vec2(.8, .4), vec2(1)) + sharp(at + vec2(.8, .4), vec2(1));
  float gap = .5 + .5 * cos(6.2832 * at.y);
  float depth = smoothstep(1.5, 2.8, scale.y);
  vec3 grille = 1. + .06 * depth * cos(2.0944 * (gl_FragCoord.x - vec3(0, 1, 2)));
  light *= (1. + depth * (.14 - gap * (.62 - .3 * light))) * grille;
  colour = vec4((light * .94 + glow * .06) * (1. - .45 * dot(fromCentre, fromCentre)), 1);
}`;
