import { closeSync, constants, openSync } from 'node:fs';
import { getSystemErrorName } from 'node:util';
import koffi from 'koffi';
import { codeOf, InputError, messageOf } from '../../logging/errors.js';
import { readInt } from '../native/bind.js';
import type { Size } from '../screen.js';
import { libc } from './libc.js';
import { DRM, drm, EVENT, withCrtc } from './libdrm.js';
import type { CardMode, Topology } from './routes.js';
import { readProperties, readTopology, type Property } from './topology.js';

function openNode(path: string): number {
  try {
    return openSync(path, constants.O_RDWR | constants.O_NONBLOCK);
  } catch (error) {
    if (codeOf(error) !== 'EACCES') throw new InputError(`${path} cannot be opened: ${messageOf(error)}`);
    throw new InputError(
      `no permission to open ${path}; run "sudo usermod -aG video,render $USER" and log in again`,
    );
  }
}

function check(result: number, step: string): void {
  if (result < 0) throw new Error(`${step} failed with ${getSystemErrorName(-koffi.errno())}`);
}

/** An open DRM device that this process is the master of. */
export class Card {
  /** As last probed. */
  topology: Topology;
  private readonly properties = new Map<number, Map<string, Property>>();
  private readonly events = Buffer.alloc(1024);

  private constructor(
    readonly path: string,
    readonly fd: number,
  ) {
    this.topology = readTopology(fd);
  }

  /** Throws an InputError that says why the card cannot show anything. */
  static open(path: string): Card {
    const fd = openNode(path);
    const atomic = drm.drmSetClientCap(fd, DRM.CLIENT_CAP_ATOMIC, 1) === 0;
    const master = drm.drmIsMaster(fd) !== 0 || drm.drmSetMaster(fd) === 0;
    const card = new Card(path, fd);
    const refuse = (reason: string) => {
      card.close();
      return new InputError(`${path} ${reason}`);
    };
    if (card.topology.connectors.length === 0) throw refuse('has no outputs');
    if (!atomic) throw refuse('has a driver without atomic mode setting');
    if (!master)
      throw refuse('is in use by another program (the DRM master), such as a desktop or another Hearth');
    return card;
  }

  probe(): void {
    this.topology = readTopology(this.fd);
  }

  propertyId(object: number, name: string): number | undefined {
    const properties = this.properties.get(object) ?? readProperties(this.fd, object);
    this.properties.set(object, properties);
    return properties.get(name)?.id;
  }

  /** The kernel keeps the blob for as long as a CRTC uses it. */
  withModeBlob<T>({ bytes }: CardMode, use: (blob: number) => T): T {
    const blob = readInt((slot) => drm.drmModeCreatePropertyBlob(this.fd, bytes, bytes.length, slot));
    try {
      return use(blob);
    } finally {
      drm.drmModeDestroyPropertyBlob(this.fd, blob);
    }
  }

  addFramebuffer({ width, height }: Size, format: number, handle: number, stride: number): number {
    const firstOfFour = (value: number) => Uint32Array.of(value, 0, 0, 0);
    const [handles, strides, offsets] = [firstOfFour(handle), firstOfFour(stride), firstOfFour(0)];
    return readInt((slot) =>
      check(
        drm.drmModeAddFB2(this.fd, width, height, format, handles, strides, offsets, slot, 0),
        'drmModeAddFB2',
      ),
    );
  }

  removeFramebuffer(id: number): void {
    drm.drmModeRmFB(this.fd, id);
  }

  /** Reads the waiting events, and gives the count of vertical blanks at the last page flip among them. */
  readFlip(): number | undefined {
    const length = libc.read(this.fd, this.events, this.events.length);
    let sequence: number | undefined;
    for (let at = 0; at < length; at += this.events.readUInt32LE(at + EVENT.length)) {
      if (this.events.readUInt32LE(at + EVENT.type) === DRM.EVENT_FLIP_COMPLETE)
        sequence = this.events.readUInt32LE(at + EVENT.sequence);
    }
    return sequence;
  }

  /** Notes what the screens show now, usually the console, and gives a function that shows it again. */
  saveScreens(): () => void {
    const saved = this.topology.crtcs.flatMap(
      (id) => withCrtc(drm.drmModeGetCrtc(this.fd, id), (crtc) => crtc) ?? [],
    );
    const { connectors } = this.topology;
    return () => {
      for (const { id, framebuffer, x, y, modeValid, mode } of saved) {
        const driven = Uint32Array.from(
          connectors.filter(({ crtc }) => crtc === id).map((connector) => connector.id),
        );
        if (modeValid && framebuffer)
          drm.drmModeSetCrtc(this.fd, id, framebuffer, x, y, driven, driven.length, mode);
      }
    };
  }

  /** Gives -1 when the card has no render node, as on a Pi, or when it may not be opened. */
  openRenderNode(): number {
    const name = drm.drmGetRenderDeviceNameFromFd(this.fd);
    if (!name) return -1;
    try {
      return openSync(koffi.decode.string(name), constants.O_RDWR);
    } catch {
      return -1;
    } finally {
      koffi.free(name);
    }
  }

  close(): void {
    closeSync(this.fd);
  }
}
