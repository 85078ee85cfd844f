/**
 * The spec of inputs that states set but that mean nothing here, such as advice to the OpenGL driver. As text they
 * take any value and get no knob, and their module cannot read them.
 */
export const hints = (...names: string[]) =>
  `hints:complex{${names.map((name) => `${name}:string?nc=1`).join()}}` as 'hints:complex{}';
