// For use in namespaces of the test's own: it takes over /run, and the ports that NFS clients expect.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { findCommand } from '../../../../app/setup/commands.js';
import { scratchFolder } from '../../../support/scratch.js';
import { Daemon, listensOn, serverPackages } from './daemon.js';

const ganesha = serverPackages('nfs');

export const skip =
  ganesha.skip ?? (process.getuid() !== 0 && 'nfs-ganesha opens files by handle, which takes root');

export function startPortmapper() {
  execFileSync(findCommand('ip'), ['link', 'set', 'lo', 'up']);
  execFileSync('mount', ['-t', 'tmpfs', 'none', '/run']);
  // rpcbind wants the account that its package would have made.
  const home = scratchFolder({
    passwd: `${readFileSync('/etc/passwd', 'utf8')}_rpc:x:65534:65534::/:/bin/false\n`,
  });
  execFileSync('mount', ['--bind', `${home}/passwd`, '/etc/passwd']);
  return new Daemon(
    [ganesha.find('usr/sbin/rpcbind', 'sbin/rpcbind'), '-f'],
    ganesha.env,
    listensOn(111),
  ).start();
}

/** Exports `folder` under its own path by NFS 3, and as /media by NFS 4. */
export function startGanesha(folder) {
  const home = scratchFolder();
  writeFileSync(
    `${home}/ganesha.conf`,
    `NFS_CORE_PARAM {
      Plugins_Dir = "${ganesha.find(`${ganesha.libraries}/ganesha`)}";
      Protocols = 3, 4; Enable_NLM = false; Enable_RQUOTA = false;
    }
    NFSV4 { Graceless = true; RecoveryRoot = "${home}"; Only_Numeric_Owners = true; UseGetpwnam = true; }
    NFS_KRB5 { Active_krb5 = false; }
    EXPORT {
      Export_Id = 1; Path = "${folder}"; Pseudo = /media; Protocols = 3, 4;
      Access_Type = RW; Squash = None; SecType = sys; Attr_Expiration_Time = 0;
      FSAL { Name = VFS; }
    }`,
  );
  const flags = ['-F', '-f', `${home}/ganesha.conf`, '-L', `${home}/log`, '-p', `${home}/pid`];
  let starts = 0;
  const isReady = async () => {
    if (!(await listensOn(2049)())) return false;
    const hasStarted =
      readFileSync(`${home}/log`, 'utf8').split('NFS SERVER INITIALIZED').length - 1 > starts;
    return hasStarted && ++starts;
  };
  return new Daemon([ganesha.find('usr/bin/ganesha.nfsd'), ...flags], ganesha.env, isReady).start();
}
