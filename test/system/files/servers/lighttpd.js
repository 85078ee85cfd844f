import { writeFileSync } from 'node:fs';
import { freePorts } from '../../../support/box.js';
import { scratchFolder } from '../../../support/scratch.js';
import { Daemon, listensOn, serverPackages } from './daemon.js';

const lighttpd = serverPackages('web');

export const { skip } = lighttpd;
export const LOGIN = { user: 'viewer', password: 'p@ss/wört %41' };

/** Serves `folder` by WebDAV and with index pages: under /open/, and for LOGIN under /basic/ and /digest/. */
export async function startLighttpd(folder) {
  const home = scratchFolder({ users: `${LOGIN.user}:${LOGIN.password}\n` });
  const [port] = await freePorts(1);
  const guarded = (method) =>
    `"/${method}" => ("method" => "${method}", "realm" => "a, b", "require" => "valid-user")`;
  const aliases = ['open', 'basic', 'digest'].map((name) => `"/${name}" => "${folder}"`);
  writeFileSync(
    `${home}/lighttpd.conf`,
    `server.modules = ("mod_alias", "mod_auth", "mod_authn_file", "mod_webdav", "mod_dirlisting")
    server.document-root = "${folder}"
    server.bind = "127.0.0.1"
    server.port = ${port}
    server.upload-dirs = ("${home}")
    server.stat-cache-engine = "disable"
    mimetype.assign = ("" => "application/x-anything")
    alias.url = (${aliases.join(', ')})
    dir-listing.activate = "enable"
    webdav.activate = "enable"
    auth.backend = "plain"
    auth.backend.plain.userfile = "${home}/users"
    auth.require = (${guarded('basic')}, ${guarded('digest')})
    `,
  );
  const modules = lighttpd.find('usr/lib/lighttpd', `${lighttpd.libraries}/lighttpd`);
  const command = [lighttpd.find('usr/sbin/lighttpd'), '-D', '-m', modules, '-f', `${home}/lighttpd.conf`];
  const server = await new Daemon(command, lighttpd.env, listensOn(port)).start();
  return Object.assign(server, { host: `127.0.0.1:${port}` });
}
