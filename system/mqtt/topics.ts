export const topicsUnder = (prefix: string) => ({
  availability: `${prefix}/availability`,
  state: `${prefix}/state`,
  key: `${prefix}/key`,
  error: `${prefix}/error`,
  event: (notification: string) => `${prefix}/event/${notification}`,
  command: (name: string) => `${prefix}/command/${name}`,
});

export type Topics = ReturnType<typeof topicsUnder>;
