import { accessSync, constants } from 'node:fs';
import { findNodes, type AdapterNode } from './adapters/find-nodes.js';

/** The groups that own such nodes on Debian and Ubuntu. */
const GROUPS = { kernel: 'video', 'pulse-eight': 'dialout' };

export interface CecFinding {
  state: 'ok' | 'limited';
  subject: string;
  detail: string;
  remedy?: string;
}

function mayOpen({ path }: AdapterNode): boolean {
  try {
    accessSync(path, constants.R_OK | constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** The line of `hearth doctor`. It opens nothing, which could disturb a box that is running. */
export function probeCec(dev = '/dev', sys = '/sys'): CecFinding {
  const subject = 'CEC';
  const nodes = findNodes(dev, sys);
  const refused = nodes.filter((node) => !mayOpen(node));
  const list = (some: AdapterNode[]) =>
    some.map(({ kind, path }) => (kind === 'kernel' ? path : `${path} (Pulse-Eight)`)).join(' ');
  if (nodes.length === 0) {
    const remedy = 'most PCs need a Pulse-Eight USB adapter; a Raspberry Pi needs dtoverlay=vc4-kms-v3d';
    return { state: 'limited', subject, detail: "no adapter, so the TV's remote does not work", remedy };
  }
  if (refused.length === 0) return { state: 'ok', subject, detail: list(nodes) };
  const groups = [...new Set(refused.map(({ kind }) => GROUPS[kind]))].join(',');
  return {
    state: 'limited',
    subject,
    detail: `no permission to open ${list(refused)}`,
    remedy: `run: sudo usermod -aG ${groups} "$USER", then log in again`,
  };
}
