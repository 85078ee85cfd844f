// One program for each combination of features in use, so that a plain draw pays for none of them.
import { gl } from '../../system/graphics/gl/libgles.js';
import { linkProgram } from '../../system/graphics/gl/program.js';
import { MAX_LIGHTS, type DrawState } from '../drawing/state.js';

const VERTEX = `
uniform mat4 projection;
uniform mat4 textureMatrix;
// x: 1, or -1 for a target that is drawn upside down. y: the size of points.
uniform vec4 view;
// For each light its direction, ambient, diffuse and specular; then the material's four, and its shininess.
uniform vec4 lighting[4 * LIGHTS + 5];
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 texturePosition;
layout(location = 3) in vec4 colour;
out vec2 uv;
out vec4 tint;
out vec3 eyePosition;
out vec3 eyeNormal;

vec4 lit(vec3 facing) {
  const int M = 4 * LIGHTS;
  vec4 diffuse = lighting[M + 4].y > 0.0 ? lighting[M + 1] : colour;
  vec3 sum = lighting[M + 3].rgb + 0.2 * lighting[M].rgb;
  for (int at = 0; at < M; at += 4) {
    vec3 towards = normalize(lighting[at].xyz);
    float lambert = max(dot(facing, towards), 0.0);
    float mirrored = max(dot(facing, normalize(towards + vec3(0, 0, 1))), 1e-4);
    sum += lighting[M].rgb * lighting[at + 1].rgb + lambert * diffuse.rgb * lighting[at + 2].rgb;
    if (lambert > 0.0) sum += pow(mirrored, lighting[M + 4].x) * lighting[M + 2].rgb * lighting[at + 3].rgb;
  }
  return clamp(vec4(sum, diffuse.a), 0.0, 1.0);
}

void main() {
  gl_Position = projection * vec4(position, 1.0) * vec4(1.0, view.x, 1.0, 1.0);
  gl_PointSize = view.y;
  eyePosition = position;
  eyeNormal = normal * inversesqrt(max(dot(normal, normal), 1e-20));
  vec3 ray = reflect(normalize(position), eyeNormal);
  vec3 at = vec3(texturePosition, 0.0);
#if defined(FROM_sphere)
  at.xy = ray.xy / (2.0 * length(ray + vec3(0, 0, 1))) + 0.5;
#elif defined(FROM_eye)
  at = position;
#elif defined(FROM_normal)
  at = eyeNormal;
#elif defined(FROM_reflection)
  at = ray;
#endif
  uv = (textureMatrix * vec4(at, 1.0)).xy;
  tint = LIGHTS > 0 ? lit(eyeNormal) : colour;
}`;

const fragment = (shade: string) => `
precision highp float;
uniform sampler2D image;
uniform sampler2D second;
uniform vec4 values[4];
// Its colour, then its start and end.
uniform vec4 fog[2];
in vec2 uv;
in vec4 tint;
in vec3 eyePosition;
in vec3 eyeNormal;
out vec4 pixel;
${shade}
void main() {
  pixel = shade();
#ifdef FOG
  pixel.rgb = mix(pixel.rgb, fog[0].rgb, clamp((abs(eyePosition.z) - fog[1].x) / (fog[1].y - fog[1].x), 0.0, 1.0));
#endif
}`;

const PLAIN = 'vec4 shade() { return tint; }';
const TEXTURED = 'vec4 shade() { return texture(image, uv) * tint; }';
const UNIFORMS = ['projection', 'textureMatrix', 'view', 'lighting', 'values', 'fog', 'second'] as const;

export type Program = Record<(typeof UNIFORMS)[number] | 'name', number>;

export class Shaders {
  private readonly programs = new Map<string, Program>();

  use({ lights, textureFrom, fog, effect }: DrawState, textured: boolean): Program {
    const features = [
      `LIGHTS ${Math.min(lights.length, MAX_LIGHTS)}`,
      `FROM_${textureFrom ?? ''}`,
      fog ? 'FOG' : 'CLEAR',
    ];
    const header = features.map((feature) => `#define ${feature}\n`).join('');
    const shade = effect?.source ?? (textured ? TEXTURED : PLAIN);
    const program = this.programs.get(header + shade) ?? link(header, shade);
    this.programs.set(header + shade, program);
    gl.glUseProgram(program.name);
    return program;
  }

  delete(): void {
    for (const { name } of this.programs.values()) gl.glDeleteProgram(name);
  }
}

function link(header: string, shade: string): Program {
  const name = linkProgram(header + VERTEX, header + fragment(shade));
  const places = UNIFORMS.map((uniform) => [uniform, gl.glGetUniformLocation(name, uniform)]);
  const program = { name, ...Object.fromEntries(places) } as Program;
  gl.glUseProgram(name);
  gl.glUniform1i(program.second, 1);
  return program;
}
