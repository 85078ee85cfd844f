// sys/prctl.h
import { bind } from '../../display/native/bind.js';

export const { prctl } = bind('libc.so.6', 'libc6', { prctl: ['int', 'int', 'intptr'] });

export const PR_SET_PDEATHSIG = 1;
