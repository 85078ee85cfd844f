export const SOURCE_CONTENTS = ['movies', 'tvshows', 'musicvideos', 'videos', 'music', 'pictures'] as const;
export type SourceContent = (typeof SOURCE_CONTENTS)[number];

export interface Source {
  readonly name: string;
  /** Absolute, with a slash at the end. */
  readonly path: string;
  readonly content: SourceContent;
}
