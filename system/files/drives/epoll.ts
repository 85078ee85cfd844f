// sys/epoll.h
import { bind } from '../../display/native/bind.js';

export const epoll = bind('libc.so.6', 'libc6', {
  epoll_create1: ['int', 'int'],
  epoll_ctl: ['int', 'int', 'int', 'int', 'void *'],
});

export const EPOLL_CLOEXEC = 0x80000;
export const EPOLL_CTL_ADD = 1;
export const EPOLLPRI = 2;

/** struct epoll_event starts with its mask, and takes 12 bytes on x86 and 16 on Arm. */
export const epollEvent = (mask: number): Uint32Array => Uint32Array.of(mask, 0, 0, 0);
