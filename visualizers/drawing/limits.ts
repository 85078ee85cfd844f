/** For one scene. docs/visualizers.md lists them. */
export const LIMITS = {
  verticesPerFrame: 400_000,
  indicesPerFrame: 1_500_000,
  commandsPerFrame: 4000,
  textures: 128,
  textureSide: 2048,
  /** Of all its textures together: 96 MB. */
  texturePixels: 24 * 1024 * 1024,
  stackDepth: 256,
};
