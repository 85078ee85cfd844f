// Runs on the library thread.
import type { Connection } from '../../system/storage/database.js';
import { prepared } from '../storage/connection.js';
import type { ScanProblem } from './scanner.js';

export const problems = (connection: Connection): ScanProblem[] =>
  prepared<ScanProblem>(connection, 'SELECT DISTINCT path, cause FROM scan_problems ORDER BY path').all();

export const pending = (connection: Connection): string[] =>
  prepared<string>(connection, 'SELECT request FROM scan_pending').pluck().all();

export function addPending(connection: Connection, request: string): void {
  prepared(connection, 'INSERT OR IGNORE INTO scan_pending VALUES (?)').run(request);
}

export function removePending(connection: Connection, request: string): void {
  prepared(connection, 'DELETE FROM scan_pending WHERE request = ?').run(request);
}
