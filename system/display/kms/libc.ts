import { bind } from '../native/bind.js';

export const libc = bind('libc.so.6', 'libc6', {
  bind: ['int', 'int', 'void *', 'uint'],
  close: ['int', 'int'],
  read: ['intptr', 'int', 'void *', 'intptr'],
  socket: ['int', 'int', 'int', 'int'],
});

export const AF_NETLINK = 16;
export const NETLINK_KOBJECT_UEVENT = 15;
export const SOCK_DGRAM = 2;
export const SOCK_NONBLOCK = 0o4000;
export const SOCK_CLOEXEC = 0o2000000;
