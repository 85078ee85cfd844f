import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { freePorts } from '../../../support/box.js';
import { scratchFolder } from '../../../support/scratch.js';
import { Daemon, listensOn, serverPackages } from './daemon.js';

const samba = serverPackages('smb');

export const { skip } = samba;
export const LOGIN = { user: 'viewer', password: 'p@ss:wört/%41 x' };

const FOLDERS = [
  'private dir',
  'lock directory',
  'state directory',
  'cache directory',
  'pid directory',
  'ncalrpc dir',
];

function configuration({ home, port, folder, protocol }) {
  const { username } = userInfo();
  return `[global]
    ${FOLDERS.map((name) => `${name} = ${home}/${name.split(' ')[0]}`).join('\n')}
    log file = ${home}/log
    server role = standalone server
    interfaces = 127.0.0.1
    bind interfaces only = yes
    smb ports = ${port}
    disable netbios = yes
    load printers = no
    disable spoolss = yes
    rpc start on demand helpers = no
    server min protocol = ${protocol}
    server max protocol = ${protocol}
    username map = ${home}/users
    map to guest = bad user
    guest account = ${username}
  [open]
    path = ${folder}
    guest ok = yes
  [My Media]
    path = ${folder}
    read only = no
    server smb encrypt = ${protocol.startsWith('SMB3') ? 'required' : 'default'}
  [hidden$]
    path = ${folder}
  [unplugged]
    path = ${home}/absent
    guest ok = yes
  `;
}

/** Shares `folder` twice: as `open` for guests to read, and as `My Media` for LOGIN to read and write. */
export async function startSamba(folder, protocol = 'SMB3_11') {
  const { username } = userInfo();
  // Samba grants a guest only what everyone may do.
  chmodSync(folder, 0o755);
  const folders = FOLDERS.map((name) => [`${name.split(' ')[0]}/.keep`, '']);
  const home = scratchFolder({ users: `${username} = ${LOGIN.user}\n`, ...Object.fromEntries(folders) });
  const [port] = await freePorts(1);
  writeFileSync(`${home}/smb.conf`, configuration({ home, port, folder, protocol }));
  const common = [`--configfile=${home}/smb.conf`];
  execFileSync(samba.find('usr/bin/pdbedit'), [...common, '-a', '-t', '-u', username], {
    env: samba.env,
    input: `${LOGIN.password}\n${LOGIN.password}\n`,
    stdio: 'pipe',
  });
  const flags = [...common, '--foreground', '--no-process-group', '--debug-stdout', `--log-basename=${home}`];
  const server = await new Daemon(
    [samba.find('usr/sbin/smbd'), ...flags],
    samba.env,
    listensOn(port),
  ).start();
  // From Samba 4.16 on, the list of shares comes from a helper that smbd would look for among installed files.
  const helpers = ['samba-dcerpcd', 'rpcd_classic', 'rpcd_winreg'].map((name) =>
    samba.find(`usr/libexec/samba/${name}`),
  );
  const startShareList = () =>
    helpers[0] &&
    new Daemon([helpers[0], ...flags, ...helpers.slice(1)], samba.env, () =>
      existsSync(`${home}/ncalrpc/np/srvsvc`),
    ).start();
  return Object.assign(server, { host: `127.0.0.1:${port}`, startShareList });
}
