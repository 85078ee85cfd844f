/** `entry` identifies an entry of mpv's own playlist. */
export interface EndFile {
  type: 'end-file';
  entry: number;
  /** `redirect` means that the file was a playlist, whose entries mpv has inserted. */
  reason: 'eof' | 'error' | 'redirect' | 'stop';
  error?: 'audioOutput' | 'videoOutput' | 'nothingToPlay' | 'unknownFormat';
  firstInserted: number;
  insertedCount: number;
}

export type MpvEvent =
  | { type: 'property'; name: string; value: unknown }
  | { type: 'log'; prefix: string; level: string; text: string }
  | { type: 'start-file'; entry: number }
  | { type: 'file-loaded' }
  | { type: 'playback-restart' }
  | EndFile
  | { type: 'shutdown' };

/** What the video layer posts each time it is created. */
export interface LayerReport {
  softwareGl: boolean;
  /** Whether frames in DRM buffers go to a KMS plane of their own. */
  plane: boolean;
}

/** What the video layer is created with. */
export interface LayerData {
  /** The address of the core's client handle. */
  core: bigint;
  usePlane: boolean;
}
