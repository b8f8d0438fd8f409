// A folder of snapshots, each one encrypted file. Nothing here knows of the command line.
import { createCipheriv, createDecipheriv, randomBytes, scryptSync } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Pairs of a file's name and its content in base64. */
export type Files = [name: string, content: string][];

export interface Snapshot {
  readonly name: string;
  readonly time: Date;
}

const CIPHER = 'aes-256-gcm';
const EXTENSION = '.bk';

export class Repository {
  constructor(private readonly folder: string) {}

  /** The oldest comes first. */
  snapshots(): Snapshot[] {
    return (existsSync(this.folder) ? readdirSync(this.folder) : [])
      .filter((file) => file.endsWith(EXTENSION))
      .map((file) => file.slice(0, -EXTENSION.length))
      .map((name) => ({ name, time: statSync(this.pathOf(name)).mtime }))
      .sort((a, b) => a.time.getTime() - b.time.getTime());
  }

  save(name: string, files: Files, passphrase: string): void {
    if (existsSync(this.pathOf(name))) throw new Error(`there is already a snapshot named ${name}`);
    const [salt, nonce] = [randomBytes(16), randomBytes(12)];
    const cipher = createCipheriv(CIPHER, scryptSync(passphrase, salt, 32), nonce);
    const body = Buffer.concat([cipher.update(JSON.stringify(files)), cipher.final()]);
    mkdirSync(this.folder, { recursive: true });
    writeFileSync(this.pathOf(name), Buffer.concat([salt, nonce, cipher.getAuthTag(), body]));
  }

  load(name: string, passphrase: string): Files {
    if (!existsSync(this.pathOf(name))) throw new Error(`there is no snapshot named ${name}`);
    const bytes = readFileSync(this.pathOf(name));
    const key = scryptSync(passphrase, bytes.subarray(0, 16), 32);
    try {
      const cipher = createDecipheriv(CIPHER, key, bytes.subarray(16, 28)).setAuthTag(bytes.subarray(28, 44));
      return JSON.parse(Buffer.concat([cipher.update(bytes.subarray(44)), cipher.final()]).toString());
    } catch (cause) {
      throw new Error(`the passphrase does not open ${name}`, { cause });
    }
  }

  remove(name: string): void {
    rmSync(this.pathOf(name));
  }

  private pathOf(name: string): string {
    return join(this.folder, name + EXTENSION);
  }
}
